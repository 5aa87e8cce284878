/** State that every copy of the library on a page has in common, so that loading it twice is harmless. */
export function shared<T>(name: string, initial: T): T {
  return ((globalThis as Record<symbol, T>)[Symbol.for(`nav-elements.${name}`)] ??= initial);
}
