import { isCovered, widenToApp, type Binding } from '../../navigator/binding.js';
import type { Navigator } from '../../navigator/navigator.js';
import type { MoveOptions, NavigateOptions } from '../../navigator/options.js';
import { indexOfScreen, isPresented, type Stack } from '../../navigator/stack-operations.js';
import { formatAddress, type Address } from '../../path/resolve.js';
import type { Router } from '../router.js';

export const LINK_ACTIONS = ['back', 'forward', 'pop', 'dismiss'] as const;

export type LinkAction = (typeof LINK_ACTIONS)[number];

interface ActionRule {
  /** Returns `undefined` once the navigator's screen has left the stack, so that a link keeps its look as it goes. */
  isPossible(navigator: Navigator): boolean | undefined;
  perform(navigator: Navigator, options: MoveOptions): Promise<unknown>;
}

const ACTIONS: Record<LinkAction, ActionRule> = {
  back: {
    isPossible: (navigator) => navigator.canGoBack,
    perform: (navigator, options) => navigator.goBack(undefined, options),
  },
  forward: {
    isPossible: (navigator) => navigator.canGoForward,
    perform: (navigator, options) => navigator.goForward(undefined, options),
  },
  pop: {
    isPossible: ({ binding }) => closableScreens(binding)?.some(Boolean),
    perform: (navigator, options) => navigator.pop(undefined, options),
  },
  dismiss: {
    isPossible: ({ binding }) => closableScreens(widenToApp(binding))?.some(isPresented),
    perform: (navigator, options) => navigator.dismiss(undefined, options),
  },
};

/** The binding's own screen and those below it, less the bottom one. Returns `undefined` if it has left the stack. */
function closableScreens(binding: Binding): Stack | undefined {
  const stack = binding.stack();
  const index = indexOfScreen(stack, binding.screen());
  return index < 0 ? undefined : stack.slice(1, index + 1);
}

/** @internal */
export function canDo(action: LinkAction, navigator: Navigator | undefined): boolean | undefined {
  return !!navigator && ACTIONS[action].isPossible(navigator);
}

/** @internal Does what a click on a link asks: its action if that can be done, else going to its address. */
export function followLink(
  navigator: Navigator,
  { action, replace, keepQuery, manual }: NavigateOptions & { action?: LinkAction },
  address?: Address,
): Promise<unknown> | undefined {
  if (action && canDo(action, navigator)) return ACTIONS[action].perform(navigator, { manual });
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
