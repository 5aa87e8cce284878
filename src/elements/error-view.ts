import { create } from '../page/dom.js';
import type { Scope } from './scope.js';
import type { View } from './view.js';

/**
 * Shows the nearest `slot="error"` for a view that failed, else a plain message. An ancestor's shows
 * after that ancestor's content. Returns what takes it away.
 */
export function showError(view: View): () => void {
  let scope: Scope | undefined = view.route.navScope;
  while (scope && !scope.host.querySelector(':scope > [slot=error]')) scope = scope.parent;
  if (scope?.host === view.route) return () => undefined;

  const node = scope ? create('slot', { name: 'error' }) : create('p', { part: 'error', role: 'alert' });
  if (!scope) node.textContent = 'This page could not be loaded.';
  (scope ? (scope.view?.frame ?? scope.host.shadowRoot!) : view.frame).append(node);
  return () => node.remove();
}
