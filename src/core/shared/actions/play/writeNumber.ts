/** An object's numbers. */
export type Numbers = Record<string, number>

export function writeNumber(holder: Numbers, key: string, value: number): void {
  // A store by a fixed name can be inlined; one by a varying key cannot.
  if (key === 'x') holder.x = value
  else if (key === 'y') holder.y = value
  else if (key === 'z') holder.z = value
  else holder[key] = value
}
