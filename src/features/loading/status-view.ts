import { isLoaded, type LoadedMatch, type Match } from '../../routing/match.js';
import type { Route } from '../../routing/route.js';
import type { Scope } from '../../routing/scope.js';
import { create } from '../../support/dom.js';
import { fitColourScheme } from '../page/colour-scheme.js';
import { labelFor } from '../page/labels.js';
import { mountStatus } from './mounted-status.js';

type Slot = 'pending' | 'error';

export function hasStatusView(host: Element & Partial<Route>, slot: Slot): unknown {
  return host.mount?.[slot] ?? host.querySelector(`:scope > [slot=${slot}]`);
}

/** Shows a view's pending or error state, if it has one. Returns a function that removes what was shown. */
export function showStatus(match: LoadedMatch): (() => void) | undefined {
  if (!isLoaded(match)) return fillSlot(match.route, 'pending', match);
  return match.error || match.view.hasFailed ? showError(match) : undefined;
}

/**
 * Shows the nearest `slot="error"` for a view that failed, or else a plain message. An ancestor's error slot appears
 * after that ancestor's content. Returns a function that removes the error.
 */
function showError(match: Match): (() => void) | undefined {
  const { view } = match;
  const { hasFailed } = view;
  let scope: Scope | undefined = view.route.innerScope;
  while (scope && !hasStatusView(scope.host, 'error')) scope = scope.host.scope;
  const unfill = scope && fillSlot(scope.host, 'error', match);
  if (scope?.host === view.route && hasFailed) return unfill;
  const node = scope ? create('slot', { name: 'error' }) : create('p', { part: 'error', role: 'alert' });
  if (!scope) node.textContent = labelFor(view.route, 'notLoaded', 'This page could not be loaded.');
  // The old content stays, so the message is sticky. Below a long list it would go unseen, and the user would take the
  // old results for new ones.
  if (!hasFailed)
    node.style.cssText =
      'display:block;position:sticky;bottom:0;padding:.5em;background:var(--nav-surface,Canvas)';
  (scope ? (scope.view?.frame ?? scope.host.shadowRoot) : view.frame)?.append(node);
  if (!hasFailed) fitColourScheme(node);
  return () => {
    node.remove();
    unfill?.();
  };
}

function fillSlot(host: Element & Partial<Route>, slot: Slot, match: Match): (() => void) | undefined {
  const { router, info } = match;
  const mount = host.mount?.[slot];
  return mount
    ? mountStatus(host, slot, mount, info, router)
    : router.ask((feature) => feature.fillSlot?.(host, slot, match));
}
