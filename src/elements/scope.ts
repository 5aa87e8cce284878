import { quote, warn } from '../path/errors.js';
import { kindOf, segmentsOf } from '../path/pattern.js';
import type { NavElement } from './base.js';
import type { LinkIndex } from './link-index.js';
import type { Match, Pass, Place, Plan, Step } from './plan.js';
import type { RootStage } from './root-stage.js';
import { RuleIndex } from './rule-index.js';
import type { Rule } from './rule.js';
import type { View } from './view.js';

/** Starts a transition once the views have changed. Calls `done` at its end, and returns what ends it early. */
export type Cue = (done: () => void) => (() => void) | undefined;

/** What a root or route gives its descendants: a place, and the index that they register with. */
export class Scope {
  readonly host: NavElement;
  readonly rules = new RuleIndex();
  /** The switches, stacks and tabs directly inside it. */
  outlets: readonly Scope[] = [];
  links?: LinkIndex;
  /** The view whose content this is. */
  view?: View;
  /** Where it last was. A covered or hidden scope keeps it. */
  place?: Place;
  /** The views that its last commit showed. */
  shown: View[] = [];
  #watchers?: Set<() => void>;
  #isLive = false;
  #endTransition?: () => void;

  constructor(host: NavElement) {
    this.host = host;
  }

  get parent(): Scope | undefined {
    return this.host.home;
  }

  get stage(): RootStage | undefined {
    return this.parent?.stage;
  }

  /** Calls `watcher` after each commit that reaches it, and when it is cleared. Returns what stops that. */
  watch(watcher: () => void): () => void {
    (this.#watchers ??= new Set()).add(watcher);
    return () => void this.#watchers!.delete(watcher);
  }

  /** Matches `place`, here and below. */
  plan(place: Place, pass: Pass, parent?: Step): Plan {
    const steps = this.rules.size ? this.steps(place, pass, parent) : [];
    const outlets = this.outlets.map((outlet) => outlet.plan(place, pass, parent));
    return { scope: this, place, steps, outlets };
  }

  commit({ place, steps, outlets }: Plan, pass: Pass): void {
    const startTransition = steps.length + this.shown.length ? this.#makeWay(steps, pass) : undefined;
    this.#isLive = true;
    this.moveTo(place);
    steps.forEach((step) => step.view?.show(step, pass));
    outlets.forEach((outlet) => outlet.scope.commit(outlet, pass));
    startTransition?.();
  }

  moveTo(place: Place): void {
    const previous = this.place;
    this.place = place;
    this.links?.moved(previous, place, this.stage?.pipeline.journal.history.href('/'));
    this.#tellWatchers();
  }

  /** Makes everything here inactive, and leaves it as it looks. */
  suspend(): void {
    if (!this.#isLive) return;
    this.#isLive = false;
    // An animation that is out of sight may never end.
    this.#endTransition?.();
    this.shown.forEach((view) => view.leave());
    this.outlets.forEach((outlet) => outlet.suspend());
  }

  /** Takes down everything here. */
  clear(): void {
    this.suspend();
    this.place = undefined;
    this.shown.splice(0).forEach((view) => this.retire(view));
    this.outlets.forEach((outlet) => outlet.clear());
    this.#tellWatchers();
  }

  /** Drops the views of a route that has gone. */
  forget(route: Rule): void {
    this.shown = this.shown.filter((view) => view.route !== route);
  }

  /** Warns if the enclosing route can never leave `rule` anything to match. */
  checkReachable(rule: Rule): void {
    const outer = this.host as Partial<Rule>;
    if (!('pattern' in outer)) return this.parent?.checkReachable(rule);
    if (outer.pattern?.open !== false || rule.patternText?.startsWith('/')) return;
    const pattern = rule.pattern!;
    if (
      pattern.syntax === 'URLPattern' ||
      segmentsOf(pattern).some((segment) => kindOf(segment) !== 'optional')
    ) {
      const fix = quote(`${outer.patternText}/*`);
      warn(`${rule.tag} can't match inside ${outer.tag}. Make that path ${fix}, or add the missing end tag.`);
    }
  }

  /** The rules that accept `place`, in tree order: all of them, or only the first. */
  matches(place: Place, pass: Pass, firstOnly: boolean): Match[] {
    const { stage, trip } = pass;
    const matches: Match[] = [];
    let wasRefused = false;
    for (const { rule, place: inside, rest } of this.rules.candidates(place, stage.caseSensitive)) {
      let match: Match | string;
      if (firstOnly && matches.length) match = 'an earlier one was taken';
      else if (trip?.inPlace && stage.hooks.hasRefused(rule)) [match, wasRefused] = ['it refused', firstOnly];
      else if (wasRefused && !rule.isFallback) match = 'an earlier one refused';
      else match = rule.consider(inside, rest, pass);
      if (typeof match !== 'string') matches.push(match);
      if (trip && stage.isDebugging)
        stage.log(`${rule.tag}: ${typeof match === 'string' ? `passed over, ${match}` : 'taken'}`);
    }
    return matches;
  }

  /** Outside a switch, routes match independently. */
  protected steps(place: Place, pass: Pass, parent: Step | undefined, firstOnly = false): Step[] {
    return this.matches(place, pass, firstOnly).map((match) => pass.add(match, parent, match.rule.ownView));
  }

  /** Prepares a transition, before the views change. */
  protected cue?(entering: View[], leaving: View[], pass: Pass, steps: Step[]): Cue | undefined;

  protected retire(view: View): void {
    view.hide();
  }

  /** Takes down the views that `steps` have no use for, or returns what starts a transition that ends so. */
  #makeWay(steps: Step[], pass: Pass): (() => void) | undefined {
    const shown = steps.filter((step) => step.view);
    const views = shown.map((step) => step.view!);
    const leaving = this.shown.filter((view) => !views.includes(view));
    const entering = views.filter((view) => !this.shown.includes(view));
    this.shown = views;
    if (!(leaving.length + entering.length)) return undefined;

    this.#endTransition?.();
    const cue = this.#isLive && !pass.trip!.inPlace && this.cue?.(entering, leaving, pass, shown);
    const retire = (): void => leaving.forEach((view) => this.shown.includes(view) || this.retire(view));
    leaving.forEach((view) => view.leave());
    if (cue) return () => (this.#endTransition = cue(retire));
    retire();
    return undefined;
  }

  #tellWatchers(): void {
    if (this.#watchers) for (const watcher of [...this.#watchers]) watcher();
  }
}
