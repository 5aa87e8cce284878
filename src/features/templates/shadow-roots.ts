import { create, isElement, native } from '../../support/dom.js';

// Declarative shadow DOM. Cloning leaves a shadow root behind, so it is kept as its template, and attached to each copy.

export const SHADOW_TEMPLATE = 'template:is([shadowrootmode="open" i], [shadowrootmode="closed" i])';

/** Turns the shadow roots that the page's parser has attached inside `node` back into their templates. */
export function detachShadowRoots(node: Node): void {
  const own = native(node as Element);
  const { shadowRoot } = own;
  if (shadowRoot?.firstChild) {
    const template = create('template', { shadowrootmode: 'open' });
    template.toggleAttribute('shadowrootdelegatesfocus', shadowRoot.delegatesFocus);
    template.content.append(...shadowRoot.childNodes);
    own.prepend(template);
  }
  const { children = [] } = (isElement(node, 'template') && (node as HTMLTemplateElement).content) || own;
  for (const child of children) detachShadowRoots(child);
}

/** Nothing for an element that can't have one, as the parser then keeps the template. */
export function attachDeclaredRoot(template: Element): ShadowRoot | undefined {
  const host = template.parentNode as HTMLElement;
  try {
    const root =
      host.shadowRoot ??
      host.attachShadow({
        mode: template.getAttribute('shadowrootmode')!.toLowerCase() as ShadowRootMode,
        delegatesFocus: template.hasAttribute('shadowrootdelegatesfocus'),
      });
    // As with any declared root, a custom element that attaches its own gets this one, emptied.
    host.attachShadow = () => (root.replaceChildren(), root);
    return root;
  } catch {
    return undefined;
  }
}
