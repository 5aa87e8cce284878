import type { RouteInfo } from '../../navigator/route-info.js';
import type { Router } from '../../routing/router.js';
import { NavError, type NavErrorCode } from '../../support/errors.js';

// A template is compiled once with a `Context`, which says what names there are, and filled many times with `Values`.

/** The values that a template's names refer to. Each row of a list has its own, linked to the outer ones. */
export interface Values {
  readonly route: RouteInfo;
  readonly inherited: Inherited;
  readonly item?: unknown;
  readonly index?: number;
  readonly outer?: Values;
}

/** What reaches a template from outside. */
export interface Inherited {
  /** The value of each enclosing route's or row's name: `undefined` while it loads, and `null` if it has none. */
  readonly named: ReadonlyMap<string, unknown>;
  readonly pageLanguage: () => string;
  /** Set inside a `<template use>`. */
  readonly nesting?: Nesting;
}

export interface Nesting {
  readonly level: number;
  /** A route stands between the nearest `use` and here. */
  readonly isInRoute?: boolean;
  /** Shared by all the fragments inside the outermost one. */
  readonly tally: { deepCopies: number; isStopped?: boolean };
}

/** Writes values into a copy of a template, or into one place of it. */
export type Fill = (values: Values) => void;

export type Read = (values: Values) => unknown;

/** Where in a template a name stands. */
export interface Context {
  readonly router: Router;
  /** The name of each row around it in the same template, innermost first. */
  readonly items: readonly string[];
  readonly inheritedNames: readonly string[];
  /** The names, of either kind, whose value comes from the address. */
  readonly addressNames: readonly string[];
  /** The name of a row that lists `routes`. Part of such an item is from the address, and part is data. */
  readonly routeItem?: string;
  /** An unknown name is reported as a likely typo, as it is in a list or a fragment. */
  readonly isStrict?: boolean;
  /** In a form outside any template, only `error` is a name, and a field's value is never filled. */
  readonly isPlainForm?: boolean;
  /** The `html` file that it is written in. */
  readonly file?: ParentNode;
  /** Reads the nearest `lang` around it in the template, for an expression that stands at `inner`. */
  readonly readLanguage?: (values: Values, inner: Context) => string;
  /** Collects the first part of each name that the template reads, and `|` if it has filters. */
  readonly used: Set<string>;
  /** The messages that the template has reported. Missing where a text is read a second time, which reports nothing. */
  readonly reported?: Set<string>;
}

/** The context inside a row. */
export function withItem(context: Context, item: string, isFromAddress: boolean): Context {
  const others = context.addressNames.filter((name) => name !== item);
  const addressNames = isFromAddress ? [item, ...others] : others;
  const routeItem = context.routeItem === item ? undefined : context.routeItem;
  return { ...context, items: [item, ...context.items], addressNames, routeItem, isStrict: true };
}

export function rowAt(values: Values, depth: number): Values {
  return depth ? rowAt(values.outer!, depth - 1) : values;
}

export function withoutReports(context: Context): Context {
  return { ...context, reported: undefined };
}

/** Reports a mistake once, however many rows or copies of a fragment have it. */
export function reportOnce({ router, reported }: Context, code: NavErrorCode, message: string): void {
  if (reported?.has(message) === false && reported.add(message)) router.report(new NavError(code, message));
}
