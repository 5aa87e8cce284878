import type { NavStackElement } from '../../stack/stacks/nav-stack.js';
import { queryAll } from '../../support/dom.js';
import { wideQueryOf } from './looks.js';

/**
 * One file serves every width. So a split view is rendered wide, with its column, and media queries make it narrow.
 * Gives the back button that each bar has lost on the way.
 */
export async function widenSplitViews(settled: () => Promise<void>): Promise<Map<Element, Element>> {
  const stacks = queryAll<NavStackElement>('nav-stack').filter((stack) => wideQueryOf(stack, 'split'));
  if (!stacks.length) return new Map();
  const buttonOf = (bar: Element): Element | null => bar.shadowRoot!.querySelector('[part=back]');
  const narrow = queryAll('nav-bar').map((bar) => [bar, buttonOf(bar)?.cloneNode(true) as Element] as const);
  for (const stack of stacks) {
    Object.defineProperty(stack, 'clientWidth', { value: Infinity });
    stack.joined();
    void stack.scope?.router?.pipeline.navigateInPlace();
  }
  await settled();
  return new Map(narrow.filter(([bar, button]) => button && !buttonOf(bar)));
}
