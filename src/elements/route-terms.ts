import { hookFailed, NavError } from '../path/errors.js';
import { undefinedValidator, validate } from '../path/validators.js';
import { isValue } from '../path/values.js';
import { ConditionWatch } from './condition.js';
import type { NavRouteElement } from './nav-route.js';
import { fillText } from './placeholders.js';
import type { Match, Pass, Place } from './plan.js';
import type { RootStage } from './root-stage.js';
import type { RouteInfo } from './route-info.js';

/** Asks what the author has given a route that answers at once: its validator, its condition and its title. */
export class RouteTerms {
  /** Counts the route's changes, so that a view can tell whether its `RouteInfo` may be out of date. */
  version = 0;
  readonly #route: NavRouteElement;
  readonly #onChange: () => void;
  #condition?: ConditionWatch;
  #lastFault?: string;

  constructor(route: NavRouteElement, onChange: () => void) {
    this.#route = route;
    this.#onChange = onChange;
  }

  /** Follows the store, if any, that `when` holds. */
  watch(when: unknown): void {
    if (when || this.#condition) this.#conditionWatch().watch(when);
  }

  /** Gives the match, or the reason for passing the route over. */
  consider(place: Place, rest: string, pass: Pass): Match | string {
    const rule = this.#route;
    const { validator, values } = rule;
    const { screen, base: path, params } = place;
    const { query, hash, state, props } = screen;
    const info = {
      path,
      rest,
      params,
      query,
      hash,
      state,
      props,
      screen,
      value: undefined as unknown,
      when: true as unknown,
      data: undefined,
    };
    if (rule.polyfill) return { rule, place, info, needs: rule.polyfill };

    try {
      if (validator) {
        const name = typeof validator === 'string' && undefinedValidator(validator);
        if (name) return { rule, place, info, needs: ['Validator', name] };
        if (!isValue((info.value = validate(validator, info)))) return 'its validator refused';
      } else if (rule.hasAttribute('validator')) return 'its validator is not assigned';

      if ('when' in values) info.when = this.#conditionWatch().read(values.when, info);
      else if (rule.hasAttribute('when')) return 'its condition is not assigned';
      return isValue(info.when) ? { rule, place, info } : 'its condition is not met';
    } catch (cause) {
      if (pass.trip) this.#reportOnce(pass.stage, 'The validator or condition', cause, info);
      return 'it threw';
    }
  }

  titleFor(route: RouteInfo, stage?: RootStage): string | undefined {
    const { pageTitle } = this.#route;
    try {
      return typeof pageTitle === 'function' ? pageTitle(route) : pageTitle && fillText(pageTitle, route);
    } catch (cause) {
      if (stage) this.#reportOnce(stage, 'The title', cause, route);
      return undefined;
    }
  }

  #conditionWatch(): ConditionWatch {
    return (this.#condition ??= new ConditionWatch(this.#onChange));
  }

  /** A screen is matched many times, but one report of the same fault is enough. */
  #reportOnce(stage: RootStage, hook: string, cause: unknown, { screen }: RouteInfo): void {
    if (this.#lastFault === (this.#lastFault = screen.key + screen.address)) return;
    stage.report(cause instanceof NavError ? cause : hookFailed(`${hook} of ${this.#route.tag}`, cause));
  }
}
