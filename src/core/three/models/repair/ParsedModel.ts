import type { LoadedModel } from '../LoadedModel'

/** What a format's parser gives: a scene, and whichever other parts of a model that format has. */
export type ParsedModel = Pick<LoadedModel, 'scene'> & Partial<Omit<LoadedModel, 'format' | 'warnings'>>
