import { Screen } from '../../navigator/screen.js';
import { indexOfScreen, type Stack } from '../../navigator/stack.js';
import { switchTab, withoutSheets } from '../../navigator/tabs.js';
import { compareTreeOrder } from '../../page/dom.js';
import { isStill, playTransition } from '../../page/transitions.js';
import { fillTarget } from '../../path/fill-target.js';
import { resolveTarget } from '../../path/resolve.js';
import { rootPlace, type Pass, type Place, type Step } from '../plan.js';
import type { Cue } from '../scope.js';
import { SwitchScope } from '../switch-scope.js';
import type { View } from '../view.js';
import { placeFor } from './groups.js';
import type { NavTabElement } from './nav-tab.js';

/** A switch whose routes each keep a stack. A screen belongs to the tab whose path it matches. */
export class TabsScope extends SwitchScope {
  readonly #tabs = new Set<NavTabElement>();

  /** In tree order. */
  get tabs(): NavTabElement[] {
    return [...this.#tabs].sort(compareTreeOrder);
  }

  /** Its place or, before it is first shown, the root's. */
  get #here(): Place {
    return this.place ?? rootPlace(this.stage!.pipeline.stack);
  }

  add(tab: NavTabElement): () => void {
    const count = (): void =>
      this.host.shadowRoot!.querySelector('slot')!.style.setProperty('--_tabs', `${this.#tabs.size || 1}`);
    this.#tabs.add(tab);
    count();
    return () => {
      this.#tabs.delete(tab);
      count();
    };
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
  startOf(tab: NavTabElement, { base, params, screen } = this.#here): Screen {
    return new Screen(resolveTarget(base, fillTarget(tab.patternText, params), screen));
  }

  protected override steps(place: Place, pass: Pass, parent?: Step): Step[] {
    const [match] = this.matches(place, pass, true);
    const tab = match?.rule as NavTabElement;
    if (!match) {
      const [first] = place.rest === '/' ? this.tabs : [];
      const start = first && this.startOf(first, place).path;
      return first && start !== place.screen.path
        ? [pass.add({ rule: first, place, redirect: start! + place.screen.search }, parent)]
        : [];
    }
    if (!this.#tabs.has(tab) || !pass.trip) return [pass.add(match, parent, match.rule.ownView)];

    const { stack, tabs } = pass.trip;
    const keyOfScreen = (screen: Screen): string | undefined => {
      const owner = screen === place.screen ? tab : this.tabOf(screen, place);
      return owner && this.keyOf(owner, place);
    };
    const screens = stack.slice(stack.findIndex(keyOfScreen), indexOfScreen(stack, place.screen) + 1);
    const remembered = this.remembered(tab, place) ?? [];
    const switched = switchTab(screens, keyOfScreen, remembered);
    if (switched) {
      pass.restack(screens, switched);
      return [];
    }

    const latest = withoutSheets(screens);
    const isKnown =
      latest.length === remembered.length && latest.every((screen, index) => screen === remembered[index]);
    if (!isKnown) tabs.set(this.keyOf(tab, place), latest);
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
}
