import { isCovered, widenToApp } from '../navigator/binding.js';
import type { Navigator } from '../navigator/navigator.js';
import { isPresented } from '../navigator/stack-operations.js';
import { formatAddress, type Address } from '../path/resolve.js';
import type { Router } from './router.js';

export const LINK_ACTIONS = ['back', 'forward', 'pop', 'dismiss'] as const;

export type LinkAction = (typeof LINK_ACTIONS)[number];

const CALLS = { back: 'goBack', forward: 'goForward', pop: 'pop', dismiss: 'dismiss' } as const;

/** @internal */
export function canDo(action: LinkAction, navigator: Navigator | undefined): boolean {
  if (!navigator) return false;
  const { binding } = navigator;
  if (action === 'pop') return binding.stack().length > 1;
  if (action === 'dismiss') return widenToApp(binding).stack().findLastIndex(isPresented) > 0;
  return action === 'back' ? navigator.canGoBack : navigator.canGoForward;
}

/** @internal Does what a click on a link asks: its action if that can be done, else going to its address. */
export function followLink(
  navigator: Navigator,
  link: { action?: LinkAction; replace: boolean },
  address?: Address,
): void {
  const { action } = link;
  if (action && canDo(action, navigator)) void navigator[CALLS[action]]();
  else if (address && !(action && isCovered(navigator.binding))) {
    // Going back by pushing would leave Back pointing forward.
    const replace = link.replace || (!!action && action !== 'forward');
    visitAddress(navigator, address, replace);
  }
}

/** @internal As with any link, a second click on a `#fragment` goes to it again. */
export function visitAddress(navigator: Navigator, address: Address, replace = false): void {
  void navigator.navigate(formatAddress(address), { replace }).then(({ status }) => {
    const router = navigator.binding.pipeline.router as Router | undefined;
    if (status === 'same' && address.hash) router?.ask('revisit', address.hash);
  });
}
