/** Defers a class until it is first needed. One that extends Pixi's cannot be defined before Pixi has loaded. */
export function lazyClass<Class>(define: () => Class): () => Class {
  let defined: Class | undefined
  return () => (defined ??= define())
}
