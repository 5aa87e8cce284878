import type { Binding } from '../../navigator/binding.js';
import { Navigator } from '../../navigator/navigator.js';
import type { Pipeline } from '../../navigator/pipeline.js';
import { indexOfScreen, top, type Stack } from '../../navigator/stack.js';
import { NavError, quote } from '../../path/errors.js';
import { FrameView } from './frame-view.js';
import type { NavTabElement } from './nav-tab.js';

/** The one view of a tab. Calls from inside it act on the tab's stack, whether or not that is on screen. */
export class TabView extends FrameView {
  /** Stands in for the stack of a tab that has never been visited. */
  #unvisited?: Stack;
  #remote?: [own: Navigator, remote: Navigator];

  /** A navigator for driving the tab from outside. It leaves alone whatever covers the tabs. */
  remote(outer: Navigator): Navigator {
    const own = this.bind(outer);
    if (this.#remote?.[0] === own) return this.#remote[1];
    const { binding } = own;
    const tab = this.route as NavTabElement;
    const end = (): number =>
      binding.stack().findLastIndex((screen) => tab.tabs?.tabOf(screen) === tab) + 1 || Infinity;
    const stack = (): Stack => binding.stack().slice(0, end());
    const ceiling = (): Stack => binding.stack().slice(end());
    this.#remote = [
      own,
      new Navigator({ binding: { ...binding, stack, ceiling, screen: () => top(stack()) } }),
    ];
    return this.#remote[1];
  }

  protected narrow(outer: Binding): Binding {
    const tab = this.route as NavTabElement;
    /** Where the tab's screens begin in the outer stack, or -1 if another tab is chosen. */
    const start = (): number =>
      tab.tabs?.stage ? outer.stack().findIndex((screen) => tab.tabs!.tabOf(screen) === tab) : 0;

    const stack = (): Stack => {
      const from = start();
      if (from >= 0) return outer.stack().slice(from);
      return tab.tabs!.remembered(tab) ?? (this.#unvisited ??= [tab.tabs!.startOf(tab)]);
    };

    return {
      pipeline: outer.pipeline,
      stack,
      screen: () => (indexOfScreen(stack(), outer.screen()) < 0 ? top(stack()) : outer.screen()),
      floor: () => (start() < 0 ? undefined : outer.floor()?.concat(outer.stack().slice(0, start()))),
      park: (screens) => {
        const from = start();
        if (from >= 0) return outer.park!([...outer.stack().slice(0, from), ...screens]);
        const { path } = top(screens);
        if (tab.tabs!.tabOf(top(screens)) !== tab) {
          throw new NavError(
            'no-screen',
            `${quote(path)} is not in ${tab.tag}. Use a path under that tab's.`,
          );
        }
        parkTab(outer.pipeline, tab.tabs!.keyOf(tab), screens);
      },
    };
  }
}

/** Records the stack of a tab that is out of sight. */
function parkTab(pipeline: Pipeline, tab: string, screens: Stack): void {
  const { journal, stack } = pipeline;
  journal.keepTab(tab, screens);
  journal.write('replace', stack, stack);
  void journal.history.follow();
  pipeline.tickets.settleOutside(journal.stack, journal.tabs);
  pipeline.notify();
}
