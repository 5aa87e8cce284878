import { isCovered, widenToApp } from '../../navigator/binding.js';
import type { Navigator } from '../../navigator/navigator.js';
import type { NavigateOptions } from '../../navigator/options.js';
import { indexOfScreen, isPresented } from '../../navigator/stack-operations.js';
import { formatAddress, type Address } from '../../path/resolve.js';
import type { Router } from '../router.js';

export const LINK_ACTIONS = ['back', 'forward', 'pop', 'dismiss'] as const;

export type LinkAction = (typeof LINK_ACTIONS)[number];

const CALLS = { back: 'goBack', forward: 'goForward', pop: 'pop', dismiss: 'dismiss' } as const;

/** @internal `undefined` once the navigator's screen has left the stack, so that a link keeps its look as it goes. */
export function canDo(action: LinkAction, navigator: Navigator | undefined): boolean | undefined {
  if (!navigator) return false;
  if (action === 'back') return navigator.canGoBack;
  if (action === 'forward') return navigator.canGoForward;
  const binding = action === 'pop' ? navigator.binding : widenToApp(navigator.binding);
  const stack = binding.stack();
  const index = indexOfScreen(stack, binding.screen());
  // The bottom screen never closes.
  return index < 0 ? undefined : stack.slice(1, index + 1).some(action === 'pop' ? Boolean : isPresented);
}

/** @internal Does what a click on a link asks: its action if that can be done, else going to its address. */
export function followLink(
  navigator: Navigator,
  { action, replace, keepQuery, manual }: NavigateOptions & { action?: LinkAction },
  address?: Address,
): Promise<unknown> | undefined {
  if (action && canDo(action, navigator)) return navigator[CALLS[action]](undefined, { manual });
  if (!address || (action && isCovered(navigator.binding))) return undefined;
  // Every action but `forward` goes back, so its fallback replaces this page. After a push, Back would return here.
  replace ||= !!action && action !== 'forward';
  return visitAddress(navigator, address, { replace, keepQuery, manual });
}

/** @internal As with any link, a second click on a `#fragment` goes to it again. */
export async function visitAddress(
  navigator: Navigator,
  address: Address,
  options: NavigateOptions = {},
): Promise<void> {
  const { status } = await navigator.navigate(formatAddress(address), options);
  const router = navigator.binding.pipeline.router as Router | undefined;
  if (status === 'same' && address.hash && !options.manual)
    router?.features.forEach((feature) => feature.revisitFragment?.(address.hash));
}
