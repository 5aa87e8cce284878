import { shared } from './shared.js';

export type NameKind = 'Guard' | 'Loader' | 'Validator';

const definitions = shared('names', new Map<string, unknown>());

/** Called after each definition, so that routes waiting for a name can go on. */
export const nameListeners = shared('name-listeners', new Set<() => void>());

export function defineName(kind: NameKind, name: string, definition: unknown): void {
  definitions.set(kind + name.toLowerCase(), definition);
  for (const listener of nameListeners) listener();
}

/** Names ignore case and surrounding space, as they are typed in HTML. */
export function findName(kind: NameKind, name: string): unknown {
  return definitions.get(kind + name.trim().toLowerCase());
}
