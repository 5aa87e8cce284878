import { singleton } from './singletons.js';

export type NameKind = 'Guard' | 'Loader' | 'Validator';

const definitions = singleton('names', new Map<string, unknown>());

/** Called when a name or a feature has been defined, so that the routes that wait for it can go on. */
export const definitionListeners = singleton('name-listeners', new Set<() => void>());

export function defineName(kind: NameKind, name: string, definition: unknown): void {
  definitions.set(kind + name.toLowerCase(), definition);
  for (const listener of definitionListeners) listener();
}

/** Names ignore case and surrounding space, as they are typed in HTML. */
export function findName(kind: NameKind, name: string): unknown {
  return definitions.get(kind + name.trim().toLowerCase());
}
