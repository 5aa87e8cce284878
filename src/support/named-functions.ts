import { singleton } from './singletons.js';

export type NameKind = 'Fetcher' | 'Filter' | 'Guard' | 'Loader' | 'Validator';

/** How long a name may take to be defined. */
export const NAME_TIMEOUT = 5000;

const definitions = singleton('names', new Map<string, unknown>());

/** Called when a name or a feature has been defined, so that the routes that wait for it can go on. */
export const definitionListeners = singleton('name-listeners', new Set<() => void>());

export function defineName(kind: NameKind, name: string, definition: unknown): void {
  definitions.set(kind + name.toLowerCase(), definition);
  announceDefinition();
}

export function announceDefinition(): void {
  for (const listener of definitionListeners) listener();
}

/** Names ignore case and surrounding space, as they are typed in HTML. */
export function findName(kind: NameKind, name: string): unknown {
  return definitions.get(kind + name.trim().toLowerCase());
}
