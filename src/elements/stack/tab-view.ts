import type { Binding } from '../../navigator/binding.js';
import { indexOfScreen, top, type Stack } from '../../navigator/stack.js';
import { NavError, quote } from '../../path/errors.js';
import { FrameView } from './frame-view.js';
import type { NavTabElement } from './nav-tab.js';

/** The one view of a tab. Calls from inside it act on the tab's stack, whether or not that is on screen. */
export class TabView extends FrameView {
  /** Stands in for the stack of a tab that has never been visited. */
  #unvisited?: Stack;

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
        outer.pipeline.park(tab.tabs!.keyOf(tab), screens);
      },
    };
  }
}
