import { composedPath, isElement } from '../support/dom.js';
import { quote } from '../support/errors.js';
import { singleton } from '../support/singletons.js';
import { hashAddressing, pathAddressing, type Addressing } from './addressing.js';

export const HISTORY_MODES = ['hash', 'browser', 'memory'] as const;

export type HistoryMode = (typeof HISTORY_MODES)[number];

/** @internal */
export interface HistoryChoice {
  mode: HistoryMode;
  /** The prefix of the address in `browser` mode, and where the app starts in `memory` mode. */
  path: string;
  /** Missing in `memory` mode. */
  addressing?: Addressing;
  /** Why the mode is not the one that the root asked for, or why its base doesn't fit. */
  warning?: string;
}

/** @internal */
interface Root extends Element {
  readonly history: HistoryMode | undefined;
  readonly base: string | undefined;
  readonly initialPath: string | undefined;
  readonly caseSensitive: boolean;
  readonly navigator: { readonly followsRoot: boolean };
  release(): void;
}

/** @internal The root that the page's address belongs to. */
export const pageAddress = singleton('address', { owner: undefined as Root | undefined });

/** @internal An assigned navigator stays in memory, unless the root names a history or a base. */
export function chooseHistory(root: Root): HistoryChoice {
  const asked = root.history;
  const memory = (warning?: string): HistoryChoice => ({
    mode: 'memory',
    path: root.initialPath ?? '/',
    warning,
  });
  const isNested = composedPath(root)
    .slice(1)
    .some((node) => isElement(node, 'nav-root'));
  const mode =
    asked ??
    (isNested
      ? 'memory'
      : root.base !== undefined
        ? 'browser'
        : root.navigator.followsRoot
          ? 'hash'
          : 'memory');

  if (mode === 'memory') return memory();
  if (
    /^(about|blob|data):/.test(location.href) ||
    (mode === 'browser' && (globalThis.origin === 'null' || location.protocol === 'file:'))
  ) {
    return memory(
      asked && `This page can't keep ${mode} history, so it is kept in memory. Serve the page over HTTP.`,
    );
  }
  if (pageAddress.owner !== root && pageAddress.owner?.isConnected) {
    return memory('Another <nav-root> owns the address, so this one is in memory. Give it history="memory".');
  }
  if (mode === 'hash') return { mode, path: '', addressing: hashAddressing() };

  // A <base> on another origin is only there for assets.
  const hasBase =
    document.querySelector('base[href]') && new URL(document.baseURI).origin === location.origin;
  const path = root.base ?? (hasBase ? new URL('.', document.baseURI).pathname : '/');
  const addressing = pathAddressing(path, root.caseSensitive);
  const isOutside = addressing.read(location) === undefined;
  return {
    mode,
    path,
    addressing,
    warning: isOutside ? `The address is outside the base ${quote(path)}. Correct the base.` : undefined,
  };
}
