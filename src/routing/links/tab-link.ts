import type { Address } from '../../path/resolve.js';
import type { Member } from '../route.js';

/** What tabs give a `<nav-link tab>` inside them. */
export interface TabLink {
  /** Where a click leads. Missing while there is no such tab. */
  readonly target: Address | undefined;
  /** Its `aria-current`. */
  readonly current: string | undefined;
  readonly choose: () => Promise<unknown> | undefined;
  disconnect(): void;
}

/** The scope of a `<nav-tabs>`. */
export interface TabLinkSource {
  /** `onChange` is called whenever the link's target or state may have changed. */
  connectLink(link: Member, name: string, onChange: () => void): TabLink;
}
