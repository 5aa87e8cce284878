import type { NavError } from '../support/errors.js';

export type Action = 'load' | 'push' | 'replace' | 'back' | 'forward' | 'pop' | 'select';

/** `deeper` is below the previous path, `sideways` has the same parent, and all else is `higher`. */
export type Direction = 'deeper' | 'sideways' | 'higher';

export interface NavChange {
  readonly action: Action;
  readonly direction: Direction;
  /** On first load, the path that the page was opened at. */
  readonly previousPath: string;
  readonly currentPath: string;
}

export interface NavResult {
  readonly status: 'done' | 'same' | 'blocked' | 'superseded' | 'failed';
  readonly error?: NavError;
}

export function describeChange(action: Action, previousPath: string, currentPath: string): NavChange {
  return Object.freeze({
    action,
    direction: directionOf(previousPath, currentPath),
    previousPath,
    currentPath,
  });
}

export function directionOf(from: string, to: string): Direction {
  if (parentOf(from) === parentOf(to)) return 'sideways';
  return from === '/' || to.startsWith(`${from}/`) ? 'deeper' : 'higher';
}

function parentOf(path: string): string | null {
  return path === '/' ? null : path.slice(0, path.lastIndexOf('/'));
}
