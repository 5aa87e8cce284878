// How a stack is divided among the tabs of one <nav-tabs>.
import type { Pipeline } from './pipeline.js';
import type { Screen } from './screen.js';
import { cut, isModal, isPresented, push, succeed, top, type Stack } from './stack.js';

/** The key of the tab that a screen's path belongs to, if any. */
export type TabOf = (screen: Screen) => string | undefined;

/** What a tab remembers of its screens: not the sheets that were open over them. */
export function withoutSheets(screens: Stack): Stack {
  const sheet = screens.findIndex((screen, index) => index > 0 && isPresented(screen));
  return sheet < 0 ? screens : screens.slice(0, sheet);
}

/**
 * `screens` ends in one tab but also holds another's. Gives those of the tab that is left, and those that
 * arrive in the new one. Nothing if no other tab is involved.
 */
export function splitAtSwitch(screens: Stack, tabOf: TabOf): [left: Stack, arriving: Stack] | undefined {
  const tab = tabOf(top(screens));
  // A tab's page can't show inside a sheet that stands outside the tabs, so such a sheet closes too.
  const isOther = (screen: Screen): boolean => (tabOf(screen) ?? (isModal(screen) ? '' : tab)) !== tab;
  const before = screens.slice(0, screens.findLastIndex(isOther) + 1);
  if (!before.length) return undefined;
  const left = withoutSheets(cut(before, before.findLastIndex(tabOf) + 1));
  return [left, screens.slice(before.length).filter(tabOf)];
}

/** The stack of a tab that is entered in the place of `left`: what it remembers, then the arriving screens. */
export function enterTab(left: Stack, arriving: Stack, remembered: Stack): Stack {
  const known =
    arriving[0] === remembered[0] ? 0 : remembered.findLastIndex(({ path }) => path === arriving[0]!.path);
  const stack = arriving.reduce(push, known < 0 ? remembered : cut(remembered, known + 1));
  // Tabs may stand inside a sheet, which the first screen of whichever tab is chosen keeps open.
  return stack.with(0, succeed(left[0]!, stack[0]!));
}

/** Records the stack of a tab that is out of sight. */
export function parkTab(pipeline: Pipeline, tab: string, screens: Stack): void {
  const { journal, stack } = pipeline;
  journal.keepTab(tab, screens);
  journal.write('replace', stack, stack);
  void journal.history.follow();
  pipeline.tickets.settleOutside(journal.stack, journal.tabs);
  pipeline.notify();
}
