const EVENT =
  /^((pointer|mouse)(down|up|upoutside|move|over|out|enter|leave)|pointer(tap|cancel)|touch(start|move|end|endoutside|cancel)|right(click|down|up|upoutside)|global(pointer|mouse|touch)move|click|tap|wheel|contextmenu)$/

/** Whether Pixi sends containers a pointer event of this type. */
export const isPixiEvent = (type: string): boolean => EVENT.test(type)
