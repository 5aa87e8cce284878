import type { Match } from '../../routing/match.js';
import type { NameKind } from '../../support/named-functions.js';
import type { HookCall } from '../loading/moments.js';

// What a prerendered page holds for the take-over feature. docs/architecture.md has an example.

export const DATA_ID = 'nav-data';
/** On each of the library's elements: its custom states, for CSS to select before there is a script. */
export const STATES = 'data-nav-state';
/** On a `<template>` with the content of an `html` file: the file's name, as a route's attribute has it. */
export const FILE_NAME = 'data-nav-file';
/** On an element that is there only until take-over. */
export const TEMPORARY = 'data-nav-temporary';
/** On an element whose content takes its place at take-over. */
export const WRAPPER = 'data-nav-wrapper';
/** On an element whose attributes differ until take-over: what they go back to, as JSON. */
export const ORIGINAL_ATTRIBUTES = 'data-nav-was';

/** Comments around each copy of a template. After the first stands the copy's branch, as in `nav[0`. */
export const COPY_START = 'nav[';
export const COPY_END = 'nav]';
/** In place of a branch: these nodes can't be adopted, and are removed at take-over. */
export const NO_BRANCH = '-';
/** A comment in place of an empty text node, which HTML has no way to write. */
export const EMPTY_TEXT = 'nav-text';
/** The only key of an object that stands for a `Date`. */
export const DATE_KEY = 'nav-date';

/** What a guard or loader gave. */
export type Answer = {
  /** As `queryOf` gives it. */
  asked: string;
  value?: unknown;
  /** Where it redirected to, or `null` for `notFound()`. */
  outcome?: string | null;
  /** How an `optional` route's loader failed. */
  failure?: { message: string; status?: number; body?: unknown };
};

/** The content of the data block. */
export type ServedData = {
  /** By `answerKey`. */
  answers: Record<string, Answer>;
  /** The named functions that the page was made with. */
  functions: [NameKind, string][];
  usesURLPattern?: boolean;
};

/** It leaves out the query, so that a file which is opened with one shows what it has until that is corrected. */
export function answerKey({ kind, signature, match }: HookCall): string {
  return [kind, match.screen.path, match.base, match.route.patternText, signature].join();
}

/** The part of the query that a route's data may depend on. */
export function queryOf({ route, screen, info }: Match): string {
  const { fetch = '', loader, query } = route;
  if (!loader && !/query|search|screen/.test(fetch)) return '';
  return query === undefined ? screen.search : JSON.stringify(info.search);
}
