import type { Address } from '../../path/resolve.js';

/** What tabs give a `<nav-link tab>` inside them. */
export interface TabLink {
  /** Where a click leads. Missing while there is no such tab. */
  readonly target: Address | undefined;
  /** Its `aria-current`. */
  readonly current: string | undefined;
  readonly choose: () => Promise<unknown> | undefined;
  disconnect(): void;
}
