import type { Router } from '../../routing/router.js';

/** False for what the root's `manual`, or that of one navigation, leaves to the app. */
export function manages(
  { root }: Router,
  effect: 'scroll' | 'focus' | 'title' | 'anchors',
  once = '',
): boolean {
  return !`${root.manual} ${once}`.toLowerCase().includes(effect);
}
