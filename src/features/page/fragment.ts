import { decode } from '../../path/segments.js';
import { findVisible } from '../../support/visibility.js';

export function findFragment(hash: string): HTMLElement | undefined {
  const names = hash ? [hash.slice(1), decode(hash.slice(1))] : [];
  const isTarget = (element: Element): boolean =>
    names.includes(element.id) ||
    (element instanceof HTMLAnchorElement && names.includes(element.getAttribute('name')!));
  return findVisible(document.documentElement, isTarget);
}
