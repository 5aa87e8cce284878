import { Screen } from '../../navigator/screen.js';
import { indexOfScreen, top, type Stack } from '../../navigator/stack.js';
import { enterTab, splitAtSwitch, throughFirstSwitch, withoutSheets } from '../../navigator/tabs.js';
import { compareTreeOrder } from '../../page/dom.js';
import { isStill, playTransition } from '../../page/transitions.js';
import { fillTarget } from '../../path/fill-target.js';
import { resolveTarget } from '../../path/resolve.js';
import { Pass, rootPlace, type Place, type Plan, type Step } from '../plan.js';
import type { Rule } from '../rule.js';
import type { Cue, Scope } from '../scope.js';
import { SwitchScope } from '../switch-scope.js';
import type { View } from '../view.js';
import { placeFor } from './groups.js';
import type { NavTabElement } from './nav-tab.js';
import { restack } from './restack.js';

/** A switch whose routes each keep a stack. A screen belongs to the tab whose path it matches. */
export class TabsScope extends SwitchScope {
  readonly #tabs = new Set<NavTabElement>();

  /** In tree order. */
  get tabs(): NavTabElement[] {
    return [...this.#tabs].sort(compareTreeOrder);
  }

  get #here(): Place {
    return expectedPlace(this);
  }

  add(tab: NavTabElement): () => void {
    this.#tabs.add(tab);
    return () => void this.#tabs.delete(tab);
  }

  override commit(plan: Plan, pass: Pass): void {
    super.commit(plan, pass);
    const open = this.#openTabs(plan.place, pass);
    for (const tab of this.#tabs) tab.link.hidden = !open.includes(tab);
    this.host.shadowRoot!.querySelector('slot')!.style.setProperty('--_tabs', `${open.length || 1}`);
  }

  tabOf(screen: Screen, place = this.#here): NavTabElement | undefined {
    const { caseSensitive } = this.stage!;
    const own = placeFor(place, screen, caseSensitive);
    const rule = own && this.rules.candidates(own, caseSensitive)[0]?.rule;
    return this.#tabs.has(rule as NavTabElement) ? (rule as NavTabElement) : undefined;
  }

  /** Names a tab in `history.state`. */
  keyOf(tab: NavTabElement, { base } = this.#here): string {
    return `${base} ${tab.name ?? tab.path}`;
  }

  remembered(tab: NavTabElement, place?: Place): Stack | undefined {
    return this.stage!.pipeline.journal.tabs.get(this.keyOf(tab, place));
  }

  /** A new screen at the start of a tab. */
  startOf(tab: NavTabElement, place = this.#here): Screen {
    return startAt(place, tab.patternText);
  }

  protected override steps(place: Place, pass: Pass, parent?: Step): Step[] {
    const [match] = this.matches(place, pass, true);
    const tab = match?.rule as NavTabElement;
    if (place.rest === '/' && !this.#tabs.has(tab) && (!match || (match.info && match.rule.isFallback))) {
      const [first] = this.#openTabs(place, pass);
      const redirect = first && this.startOf(first, place).path + place.screen.search;
      if (first) return [pass.add({ rule: first, place, redirect }, parent)];
    }
    if (!match) return [];
    if (!this.#tabs.has(tab) || !pass.trip) return [pass.add(match, parent, match.rule.ownView)];

    const { stack } = pass.trip;
    const tabs = (pass.trip.tabs ??= new Map<string, Stack>());
    // Finding a screen's tab is a match, and the steps below ask about each screen several times.
    const keys = new Map(
      stack.map((screen) => {
        const owner = screen === place.screen ? tab : this.tabOf(screen, place);
        return [screen, owner && this.keyOf(owner, place)];
      }),
    );
    const keyOfScreen = (screen: Screen): string | undefined => keys.get(screen);
    const screens = stack.slice(stack.findIndex(keyOfScreen), indexOfScreen(stack, place.screen) + 1);
    const run = throughFirstSwitch(screens, keyOfScreen);
    const [left, arriving] = splitAtSwitch(run, keyOfScreen) ?? [];
    if (left && arriving) {
      // The tab that is left may have changed while something covered the tabs.
      tabs.set(keyOfScreen(left[0]!)!, left);
      const entered = keyOfScreen(top(run))!;
      const known = tabs.get(entered) ?? pass.stage.pipeline.journal.tabs.get(entered) ?? [];
      restack(pass, run, enterTab(left, arriving, known));
      return [];
    }

    const remembered = this.remembered(tab, place) ?? [];
    const latest = withoutSheets(screens);
    const isKnown =
      latest.length === remembered.length && latest.every((screen, index) => screen === remembered[index]);
    if (isKnown) tabs.delete(this.keyOf(tab, place));
    else tabs.set(this.keyOf(tab, place), latest);
    const inside = { ...match.place, stack: screens.slice(-place.stack.length) };
    return [pass.add({ ...match, place: inside }, parent, tab.ownView)];
  }

  protected override cue([entering]: View[], [leaving]: View[], pass: Pass): Cue | undefined {
    const name = entering && this.transitionName(pass, entering);
    if (!entering || !leaving || isStill(name)) return undefined;
    const way = compareTreeOrder(leaving.route, entering.route) < 0 ? 'forward' : 'backward';
    return (done) =>
      playTransition([name!, way], [entering.actor('entering'), leaving.actor('leaving')], done);
  }

  /** The tabs that belong in the bar: not `hidden`, and not closed by a condition. */
  #openTabs(place: Place, { stage }: Pass): NavTabElement[] {
    return this.tabs.filter((tab) => {
      const start =
        tab.pattern && !tab.hidden && placeFor(place, this.startOf(tab, place), stage.caseSensitive);
      if (!start) return false;
      return (
        this.shown.includes(tab.ownView) ||
        this.matches(start, new Pass(stage), false).some(({ rule }) => rule === tab)
      );
    });
  }
}

/** A scope's place or, before it is first shown, the one that the patterns around it lead to. */
function expectedPlace(scope: Scope): Place {
  if (scope.place) return scope.place;
  if (!scope.parent) return rootPlace(scope.stage!.pipeline.stack);
  const outer = expectedPlace(scope.parent);
  const { patternText } = scope.host as Partial<Rule>;
  return patternText ? { ...outer, base: startAt(outer, patternText).path } : outer;
}

function startAt({ base, params, screen }: Place, pattern: string): Screen {
  return new Screen(resolveTarget(base, fillTarget(pattern, pattern, params), screen));
}
