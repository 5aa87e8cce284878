import { heldMembers, joinSoon } from '../../routing/join-scope.js';
import type { Member, Route } from '../../routing/route.js';
import { focusedElement, native, queryAll, setAttribute } from '../../support/dom.js';
import { ORIGINAL_ATTRIBUTES, STATES, TEMPORARY, WRAPPER } from './served-format.js';

/** The library's elements in a served page. Each keeps its served look, and joins no scope, until it is released. */
export class ServedElements {
  /** Resolves when all are defined and have their served states. */
  readonly upgraded: Promise<unknown>;

  constructor() {
    for (const element of queryAll<Member>(`[${STATES}]`)) {
      heldMembers.add(element);
      // It has joined already if the script came before it.
      element.unjoin?.();
      element.scope = element.unjoin = undefined;
    }
    this.upgraded = Promise.all(
      Array.from(heldMembers, async (element) => {
        await customElements.whenDefined(element.localName);
        setStates(element, true);
        // A route's new shadow root is empty until the route matches.
        if (element.shadowRoot?.firstChild === null)
          element.shadowRoot.append((element as Route).childSlot ?? '');
        standInForServedAnchor(element);
      }),
    );
  }

  /** Undoes what was there for the time without a script. */
  restoreMarkup(): void {
    for (const element of heldMembers) {
      setStates(element, false);
      element.removeAttribute(STATES);
    }
    for (const tree of [document, ...Array.from(heldMembers, ({ shadowRoot }) => shadowRoot)])
      for (const element of tree ? queryAll(`[${TEMPORARY}]`, tree) : []) element.remove();
    for (const element of queryAll(`[${ORIGINAL_ATTRIBUTES}]`)) {
      const json = native(element).getAttribute(ORIGINAL_ATTRIBUTES)!;
      for (const [name, value] of JSON.parse(json) as [string, string | null][])
        setAttribute(element, name, value);
      setAttribute(element, ORIGINAL_ATTRIBUTES, null);
    }
    for (const wrapper of queryAll<HTMLTemplateElement>(`[${WRAPPER}]`))
      wrapper.replaceWith(...(wrapper.content ?? wrapper).childNodes);
  }

  release(node: Node): void {
    const element = node as Member;
    if (heldMembers.delete(element)) joinSoon(element);
  }

  releaseAll(): void {
    for (const element of heldMembers) this.release(element);
  }
}

/** Once a link is defined, its own anchor has the box, and so gets the clicks and the focus. */
function standInForServedAnchor(link: Member): void {
  const [served] = queryAll(`:scope > a[${WRAPPER}]`, link);
  if (!served) return;
  const own = link.shadowRoot!.firstChild as HTMLElement;
  for (const name of ['href', 'target', 'rel', 'download'])
    setAttribute(own, name, served.getAttribute(name));
  if (served === focusedElement()) own.focus({ preventScroll: true });
}

function setStates(element: Member, on: boolean): void {
  for (const state of element.getAttribute(STATES)!.split(' ')) element.setState(state, on);
}
