import type { HookContext } from '../../routing/hooks.js';
import { findName, type NameKind } from '../../support/named-functions.js';
import type { LiveSearchField } from './live-search-field.js';
import type { LoadTable } from './load-table.js';

/** What the feature keeps for one root. */
export interface Loading {
  readonly loads: LoadTable;
  readonly liveSearchField: LiveSearchField;
}

export type Hook = (context: HookContext) => unknown;

export function findHook(kind: NameKind, hook: string | Hook | undefined): Hook | undefined {
  return typeof hook === 'string' ? (findName(kind, hook) as Hook | undefined) : hook;
}

/** Identifies a hook. All functions get the same name, since frameworks pass a new function on each render. */
export function hookName(hook: string | Hook | undefined): string {
  return typeof hook === 'string' ? hook : `${!!hook}`;
}
