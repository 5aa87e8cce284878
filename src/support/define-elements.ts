/** Defines each tag that is still free. On a server, and for a second copy of the library, it does nothing. */
export function defineElements(elements: Record<string, CustomElementConstructor>): void {
  const registry = globalThis.customElements as CustomElementRegistry | undefined;
  // Server renderers shim the registry, but have no document.
  if (!registry || typeof document === 'undefined') return;
  for (const [tag, element] of Object.entries(elements))
    if (!registry.get(tag)) registry.define(tag, element);
}
