import type { Router } from './router.js';

/** False for what the root's `manual` leaves to the app. */
export function manages({ root }: Router, effect: 'scroll' | 'focus' | 'title' | 'anchors'): boolean {
  return !root.manual?.toLowerCase().includes(effect);
}
