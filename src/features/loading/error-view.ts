import type { RouteInfo } from '../../navigator/route-info.js';
import type { Router } from '../../routing/router.js';
import type { Scope } from '../../routing/scope.js';
import type { View } from '../../routing/view.js';
import { create } from '../../support/dom.js';

/**
 * Shows the nearest `slot="error"` for a view that failed, else a plain message. An ancestor's shows
 * after that ancestor's content. Returns what takes it away.
 */
export function showError(view: View, info: RouteInfo, router: Router): (() => void) | undefined {
  let scope: Scope | undefined = view.route.innerScope;
  while (scope && !scope.host.querySelector(':scope > [slot=error]')) scope = scope.host.scope;
  const unfill = scope && router.ask('fillSlot', scope.host, 'error', info);
  const keepsContent = view.match?.keepsContent;
  if (scope?.host === view.route && !keepsContent) return unfill;
  const node = scope ? create('slot', { name: 'error' }) : create('p', { part: 'error', role: 'alert' });
  if (!scope) node.textContent = 'This page could not be loaded.';
  // Below a long list, the old results would seem to be the new ones.
  if (keepsContent)
    node.style.cssText =
      'display:block;position:sticky;bottom:0;padding:.5em;background:var(--nav-surface,Canvas)';
  (scope ? (scope.view?.frame ?? scope.host.shadowRoot!) : view.frame).append(node);
  return () => {
    node.remove();
    unfill?.();
  };
}
