import type { Binding } from '../../navigator/binding.js';
import type { Navigation } from '../../navigator/navigation.js';
import { Navigator } from '../../navigator/navigator.js';
import type { Pipeline } from '../../navigator/pipeline.js';
import type { Presentation } from '../../navigator/screen.js';
import { indexOfScreen, top, type Stack } from '../../navigator/stack-operations.js';
import type { TabStack } from '../../navigator/stored-format.js';
import type { LoadedMatch } from '../../routing/match.js';
import { NavError, quote } from '../../support/errors.js';
import { ScrollingView } from '../views/scrolling-view.js';
import type { NavTabElement } from './nav-tab.js';
import { rememberTabs } from './tab-choices.js';

/** The one view of a tab. Calls from inside it act on the tab's stack, whether or not that is on screen. */
export class TabView extends ScrollingView {
  /** Stands in for the stack of a tab that has never been visited. */
  #unvisited?: Stack;
  #presentation?: Presentation;
  #fromOutside?: [own: Navigator, navigatorFromOutside: Navigator];

  /** When two tabs are shown, the second is presented in a dialog over the first. */
  override show(match: LoadedMatch, navigation: Navigation): void {
    const isOverOtherTab = match.scope.shown[0] !== this;
    this.#presentation = isOverOtherTab
      ? match.stack.find(({ key }) => key === match.dialogScreenKey)?.presentation
      : undefined;
    super.show(match, navigation);
  }

  /** A navigator for driving the tab from outside. It leaves alone whatever covers the tabs. */
  navigatorFromOutside(outer: Navigator): Navigator {
    const own = this.bind(outer);
    if (this.#fromOutside?.[0] === own) return this.#fromOutside[1];
    const { binding } = own;
    const tab = this.route as NavTabElement;
    const end = (): number =>
      binding.stack().findLastIndex((screen) => tab.tabs?.tabOf(screen) === tab) + 1 || Infinity;
    const stack = (): Stack => binding.stack().slice(0, end());
    const embed = (screens: Stack): Stack | undefined =>
      binding.embed(screens.concat(binding.stack().slice(end())));
    this.#fromOutside = [
      own,
      new Navigator({ binding: { ...binding, stack, embed, screen: () => top(stack()) } }),
    ];
    return this.#fromOutside[1];
  }

  protected get presentation(): Presentation | undefined {
    return this.#presentation;
  }

  protected bindingInside(outer: Binding): Binding {
    const tab = this.route as NavTabElement;
    /** Where the tab's screens begin in the outer stack, or -1 if another tab is chosen. */
    const start = (): number =>
      tab.tabs?.router ? outer.stack().findIndex((screen) => tab.tabs?.tabOf(screen) === tab) : 0;

    const stack = (): Stack => {
      const from = start();
      const { tabs } = tab;
      if (!tabs || from >= 0) return outer.stack().slice(from);
      return tabs.remembered(tab) ?? (this.#unvisited ??= [tabs.startOf(tab)]);
    };

    const within = (screens: Stack): Stack => outer.stack().slice(0, start()).concat(screens);

    return {
      pipeline: outer.pipeline,
      stack,
      screen: () => (indexOfScreen(stack(), outer.screen()) < 0 ? top(stack()) : outer.screen()),
      embed: (screens) => (start() < 0 ? undefined : outer.embed(within(screens))),
      updateHidden: (screens, onCommit) => {
        const { tabs } = tab;
        if (!tabs || start() >= 0) return outer.updateHidden?.(within(screens), onCommit);
        const { path } = top(screens);
        if (tabs.tabOf(top(screens)) !== tab) {
          throw new NavError(
            'no-screen',
            `${quote(path)} is not in ${tab.tag}. Use a path under that tab's.`,
          );
        }
        onCommit?.();
        recordHiddenTab(outer.pipeline, [tabs.keyOf(tab), screens]);
      },
    };
  }
}

/** Writes to the current entry at once, since changing a hidden tab starts no navigation. */
function recordHiddenTab(pipeline: Pipeline, tab: TabStack): void {
  const { history, stack } = pipeline;
  rememberTabs(history, [tab]);
  history.write('replace', stack, stack);
  void history.backEnd.follow();
  pipeline.settlePresentCalls();
  pipeline.notify();
}
