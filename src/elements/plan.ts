// What matching produces. A plan changes nothing until its scope commits it.
import type { Screen } from '../navigator/screen.js';
import { top, type Stack } from '../navigator/stack.js';
import type { Trip } from '../navigator/trip.js';
import type { NavError } from '../path/errors.js';
import type { NameKind } from '../path/names.js';
import type { PathParams } from '../path/params.js';
import type { RouteInfo } from './route-info.js';
import type { Rule } from './rule.js';
import type { Scope } from './scope.js';
import type { RootStage } from './root-stage.js';
import type { View } from './view.js';

/** The location that a scope gives its descendants. */
export interface Place {
  readonly screen: Screen;
  /** The screens that belong here, ending in `screen`. */
  readonly stack: Stack;
  /** The part of the path that the enclosing routes matched. */
  readonly base: string;
  /** The remainder, still encoded, with a leading slash. */
  readonly rest: string;
  readonly params: PathParams;
  /** The key of the screen that an enclosing stack has already put in a dialog. */
  readonly framed?: string;
}

export const NO_PARAMS: PathParams = {};

export function rootPlace(stack: Stack): Place {
  const screen = top(stack);
  return { screen, stack, base: '/', rest: screen.path, params: NO_PARAMS, framed: undefined };
}

/** A route or redirect that accepts a place. */
export interface Match {
  readonly rule: Rule;
  /** The place inside it. */
  readonly place: Place;
  readonly info?: RouteInfo;
  /** Where a redirect leads. */
  readonly redirect?: string;
  /** A name that must be defined, or a polyfill that must arrive, before it can tell whether it matches. */
  readonly needs?: [NameKind, string] | Promise<unknown>;
}

/** What a route's code and loader gave, and for which parameters and query. */
export interface Loaded {
  readonly signature: string;
  readonly rest: string;
  readonly data?: unknown;
  readonly error?: NavError;
}

export interface Step extends Match {
  readonly parent: Step | undefined;
  readonly depth: number;
  /** Missing for a redirect. */
  readonly view: View | undefined;
  plans: Plan[];
  admitted?: boolean;
  /** The screen and terms that its guard was asked about. */
  guarded?: string;
  /** Its guard has passed and its code and data are here, or have failed. */
  ready?: boolean;
  loaded?: Loaded;
}

export interface Plan {
  readonly scope: Scope;
  readonly place: Place;
  readonly steps: Step[];
  readonly outlets: Plan[];
}

/** One walk over the scopes. Without a trip it only looks, and reports nothing. */
export class Pass {
  readonly stage: RootStage;
  readonly trip: Trip | undefined;
  /** Outermost first. */
  readonly steps: Step[] = [];
  /** Set when a stack or tabs want other screens than the trip has. */
  restacked?: Stack;
  /** Some hook has yet to answer. */
  isWaiting = false;

  constructor(stage: RootStage, trip?: Trip) {
    this.stage = stage;
    this.trip = trip;
  }

  /** Adds a step, and plans what is inside its view. */
  add({ rule, place, info, redirect, needs }: Match, parent: Step | undefined, view?: View): Step {
    const depth = (parent?.depth ?? 0) + 1;
    const step: Step = { rule, place, info, redirect, needs, parent, view, depth, plans: [] };
    this.steps.push(step);
    if (view) step.plans = view.scopes.map((scope) => scope.plan(place, this, step));
    return step;
  }
}
