// What jsdom lacks. This has to run before any element is defined.
import { NavElement } from '../../elements/base-element.js';

const states = new WeakMap<Element, Set<string>>();

/** Keeps its text, for the page to hold as a `<style>`. */
class Sheet {
  text = '';

  replaceSync(text: string): void {
    this.text = text;
  }
}

Object.defineProperty(window, 'CSSStyleSheet', { value: Sheet });
Object.defineProperty(document, 'adoptedStyleSheets', { value: [] });
Object.defineProperty(ShadowRoot.prototype, 'adoptedStyleSheets', { value: [], writable: true });
performance.getEntriesByType = () => [];

NavElement.prototype.setState = function (state, on): void {
  const own = states.get(this) ?? states.set(this, new Set()).get(this)!;
  own[on ? 'add' : 'delete'](state);
};

export function statesOf(element: Element): string[] {
  return [...(states.get(element) ?? [])];
}

export function textOfSheet(sheet: CSSStyleSheet | undefined): string {
  return (sheet as unknown as Sheet).text;
}
