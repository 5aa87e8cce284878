import type { Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import type { Scope } from '../../routing/scope.js';
import type { View } from '../../routing/view.js';
import { create } from '../../support/dom.js';

/** Shows a view's pending or error state, if it has one. Returns a function that removes what was shown. */
export function showStatus(view: View, match: Match, router: Router): (() => void) | undefined {
  if (!match.isReady) return router.templates?.fillSlot(view.route, 'pending', match.info!);
  return match.error || match.hasFailed ? showError(view, match, router) : undefined;
}

/**
 * Shows the nearest `slot="error"` for a view that failed, or else a plain message. An ancestor's error slot appears
 * after that ancestor's content. Returns a function that removes the error.
 */
function showError(view: View, { info, hasFailed }: Match, router: Router): (() => void) | undefined {
  let scope: Scope | undefined = view.route.innerScope;
  while (scope && !scope.host.querySelector(':scope > [slot=error]')) scope = scope.host.scope;
  const unfill = scope && router.templates?.fillSlot(scope.host, 'error', info!);
  if (scope?.host === view.route && hasFailed) return unfill;
  const node = scope ? create('slot', { name: 'error' }) : create('p', { part: 'error', role: 'alert' });
  if (!scope) node.textContent = 'This page could not be loaded.';
  // The old content stays, so the message is sticky. Below a long list it would go unseen, and the user would take the
  // old results for new ones.
  if (!hasFailed)
    node.style.cssText =
      'display:block;position:sticky;bottom:0;padding:.5em;background:var(--nav-surface,Canvas)';
  (scope ? (scope.view?.frame ?? scope.host.shadowRoot!) : view.frame).append(node);
  return () => {
    node.remove();
    unfill?.();
  };
}
