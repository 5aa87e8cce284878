import { hashAddressing, pathAddressing, type Addressing } from '../history/addressing.js';
import { composedPath } from '../page/dom.js';
import { quote } from '../path/errors.js';
import { shared } from '../path/shared.js';
import type { NavRootElement } from './nav-root.js';

export const MODES = ['hash', 'browser', 'memory'] as const;

export type HistoryMode = (typeof MODES)[number];

export interface HistoryChoice {
  mode: HistoryMode;
  /** The prefix of the address in `browser` mode, and where the app starts in `memory` mode. */
  path: string;
  /** Missing in `memory` mode. */
  addressing?: Addressing;
  /** Why it is not what was asked for. */
  warning?: string;
}

/** The root that the page's address belongs to. */
export const address = shared('address', { owner: undefined as NavRootElement | undefined });

/** An assigned navigator stays in memory, unless the root names a history or a base. */
export function chooseHistory(root: NavRootElement): HistoryChoice {
  const asked = root.history;
  const memory = (warning?: string): HistoryChoice => ({
    mode: 'memory',
    path: root.initialPath ?? '/',
    warning,
  });
  const isNested = composedPath(root)
    .slice(1)
    .some((node) => node.nodeName === 'NAV-ROOT');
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
    (mode === 'browser' && (origin === 'null' || location.protocol === 'file:'))
  ) {
    return memory(
      asked && `This page can't keep ${mode} history, so it is kept in memory. Serve the page over HTTP.`,
    );
  }
  if (address.owner !== root && address.owner?.isConnected) {
    return memory('Another <nav-root> owns the address, so this one is in memory. Give it history="memory".');
  }
  if (mode === 'hash') return { mode, path: '', addressing: hashAddressing() };

  const path =
    root.base ?? (document.querySelector('base[href]') ? new URL('.', document.baseURI).pathname : '/');
  const addressing = pathAddressing(path);
  const isOutside = addressing.read(location) === undefined;
  return {
    mode,
    path,
    addressing,
    warning: isOutside ? `The address is outside the base ${quote(path)}. Correct the base.` : undefined,
  };
}
