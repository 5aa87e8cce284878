import type { Props } from '../../elements/base-element.js';
import { getNavigator } from '../../elements/contexts.js';
import { hideIdleRoutes, NavSwitchElement } from '../../elements/nav-switch.js';
import { prefersReducedMotion } from '../../features/transitions/timing.js';
import type { NavResult } from '../../navigator/change.js';
import type { Navigator } from '../../navigator/navigator.js';
import type { MoveOptions } from '../../navigator/options.js';
import { bottom } from '../../navigator/stack-operations.js';
import { reportOn } from '../../routing/events.js';
import { joining } from '../../routing/join-scope.js';
import { candidatesIn } from '../../routing/match.js';
import { preview } from '../../routing/preview.js';
import type { Scope } from '../../routing/scope.js';
import { NavError, quote } from '../../support/errors.js';
import { styledShadow } from '../../support/styles.js';
import { containerStyles } from '../views/view-styles.js';
import type { NavTabElement } from './nav-tab.js';
import { BARS, TabBar } from './tab-bar.js';
import type { TabView } from './tab-view.js';
import { TabsScope } from './tabs-scope.js';
import { tabsStyles } from './tabs-styles.js';

/**
 * Shows one of its tabs, each of which keeps its own stack and view.
 *
 * @tag nav-tabs
 * @slot - `<nav-tab>` elements.
 * @slot bar - A `<nav>` of `<nav-link tab>` elements. Without one, the tabs make it from their labels.
 * @cssprop --nav-accent - The colour of the chosen tab.
 * @cssprop --nav-bar-background - The bar's background.
 * @cssprop --nav-separator - The colour of the line beside the bar.
 */
export class NavTabsElement extends NavSwitchElement {
  /** @internal */
  static override props: Props = { ...NavSwitchElement.props, bar: BARS, side: 'text' };

  /**
   * Where the bar is. Default: `bottom`.
   * @attr
   */
  declare bar: 'top' | 'bottom' | 'none' | undefined;
  /**
   * Its width, such as `48rem`, from which the bar is a column at the leading edge.
   * @attr
   */
  declare side: string | undefined;

  /** @internal */
  readonly tabBar = new TabBar(this, styledShadow(this, hideIdleRoutes, containerStyles, tabsStyles));
  #assigned?: string;
  /** Whether `selected` was assigned before this element joined a root. */
  #isEarly = false;

  /** The name of the chosen tab. Assigning another selects that. */
  get selected(): string | undefined {
    return (this.innerScope.shown[0]?.route as NavTabElement | undefined)?.name;
  }

  set selected(name: string | undefined) {
    const pipeline = this.scope?.router?.pipeline;
    const isChange = this.#assigned !== name;
    this.#assigned = name;
    this.#isEarly = !pipeline;
    if (!pipeline || !name) return;
    if (name !== this.selected) void this.select(name);
    // The shown tab was chosen again. Navigating to the current stack aborts an earlier choice that is still loading.
    else if (isChange && pipeline.pending)
      void pipeline.navigate(() => ({ action: 'select', write: 'push', stack: pipeline.stack }));
  }

  /** Returns to where a tab was left or, if it is the chosen one, pops to its root. */
  async select(name: string, options?: MoveOptions): Promise<NavResult> {
    if (joining()) await joining();
    try {
      return await this.choose(this.#tab(name), options);
    } catch (cause) {
      const error = cause as NavError;
      reportOn(this.innerScope.router?.root ?? this, error);
      return { status: 'failed', error };
    }
  }

  /**
   * The navigator of a tab. It drives a hidden tab without showing it.
   *
   * @throws A `no-screen` NavError for an unknown name.
   */
  navigatorFor(name: string): Navigator {
    return (this.#tab(name).ownView as TabView).navigatorFromOutside(getNavigator(this));
  }

  /** @internal */
  choose(tab: NavTabElement, options?: MoveOptions): Promise<NavResult> {
    const navigator = (tab.ownView as TabView).bind(getNavigator(this));
    const { binding } = navigator;
    const tabs = this.#tabsScope;
    if (tab.active) {
      const start = tabs.startOf(tab);
      const startRedirects = (tabs.place ? preview(tabs.place.router, start) : []).some(
        (match) => match.redirect,
      );
      const hasStart = startRedirects || bottom(binding.stack()).path === start.path;
      if (hasStart && binding.stack().length < 2) scrollToTop(tab);
      return hasStart ? navigator.popToRoot(options) : navigator.setStack([start.path], options);
    }
    const { pipeline } = binding;
    pipeline.router?.log(() => `select(${tab.name})`);
    return pipeline.navigate(() => {
      // Put this tab's screens on top. Matching then removes the screens of the tab being left.
      const screens = tabs.remembered(tab) ?? [tabs.startOf(tab)];
      const last = pipeline.stack.findLastIndex(({ key }) => key === bottom(screens).key);
      const stack = (last < 0 ? pipeline.stack : pipeline.stack.slice(0, last)).concat(screens);
      return { ...options, action: 'select', write: 'push', stack };
    });
  }

  /** @internal */
  override joined(): void {
    this.tabBar.configure();
    // A value that was assigned before the upgrade hides the accessor.
    const wanted = Object.hasOwn(this, 'selected') ? this.selected : this.#isEarly && this.#assigned;
    Reflect.deleteProperty(this, 'selected');
    if (wanted) void this.scope?.router?.pipeline.settled().then(() => (this.selected = wanted));
  }

  /** @internal */
  protected override createScope(): Scope {
    return new TabsScope(this);
  }

  get #tabsScope(): TabsScope {
    return this.innerScope as TabsScope;
  }

  #tab(name: string): NavTabElement {
    const { tabs } = this.#tabsScope;
    const found = tabs.find((tab) => tab.name === name);
    if (found) return found;
    const names = tabs.map((tab) => tab.name).join(', ');
    throw new NavError('no-screen', `No tab is named ${quote(String(name))}. Use one of: ${names}.`);
  }
}

/** Scrolls the boxes that a tab is showing or, where they have grown to their content, the window. */
function scrollToTop({ ownView: { match }, scope }: NavTabElement): void {
  const boxes = match ? [match, ...candidatesIn(match)].flatMap(({ view }) => view?.box ?? []) : [];
  const scrolling = boxes.filter((box) => box.scrollHeight > box.clientHeight && box.scrollTop > 0);
  for (const box of scrolling.length || !scope?.router?.ownsPage ? scrolling : scrollY ? [window] : [])
    box.scrollTo({ top: 0, behavior: prefersReducedMotion() ? 'instant' : 'smooth' });
}
