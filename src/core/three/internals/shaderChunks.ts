import { ShaderChunk } from 'three'

/** A line that three replaces with one of its chunks. */
export const INCLUDE: RegExp = /^[ \t]*#include +<([\w./]+)>/gm

/** The GLSL behind each `#include`, by name. A chunk that is added here can be included by any material. */
export function shaderChunks(): Record<string, string | undefined> {
  return ShaderChunk
}

/** three throws at an unknown chunk and leaves the whole frame undrawn. This way only the one shader fails, there. */
export function markUnknownChunks(source: string): string {
  return source.replace(INCLUDE, (line, name: string) => {
    return name in ShaderChunk ? line : `#error there is no chunk ${name}`
  })
}
