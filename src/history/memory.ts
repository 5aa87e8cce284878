import type { History } from './history.js';

const nothing = (): undefined => undefined;

/** The timeline is all there is, so nothing has to follow it. */
export function memoryHistory(address: string): History {
  return {
    start: () => ({ index: 0, address }),
    href: (target) => `#${target}`,
    stop: nothing,
    catchUp: nothing,
    follow: nothing,
    visit: nothing,
  };
}
