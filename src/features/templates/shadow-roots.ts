import { create, isElement, native } from '../../support/dom.js';

// Cloning doesn't copy a declarative shadow root, so the root is kept as a template and attached to each copy.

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

/** Gives nothing if the parent can't have a shadow root. The template then stays, as it would with the parser. */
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
    // A root that is made in an inert document has no registry, so joining the page upgrades nothing in it.
    queueMicrotask(() => {
      if (root.ownerDocument !== document) return;
      customElements.initialize?.(root);
      customElements.upgrade(root);
    });
    return root;
  } catch {
    return undefined;
  }
}
