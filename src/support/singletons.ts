/** State that every copy of the library on a page has in common, so that a script and a module work together. */
export function singleton<T>(name: string, initial: T): T {
  return ((globalThis as Record<symbol, T>)[Symbol.for(`nav-elements.${name}`)] ??= initial);
}
