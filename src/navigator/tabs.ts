// Pure functions that divide a stack among the tabs of one <nav-tabs>.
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
 * `screens` ends in one tab but also holds another's. Gives the screens of the new tab alone:
 * those that it remembers, then the new ones. Nothing if no other tab is involved.
 */
export function switchTab(screens: Stack, tabOf: TabOf, remembered: Stack = []): Stack | undefined {
  const tab = tabOf(top(screens));
  // A tab's page can't show inside a sheet that stands outside the tabs, so such a sheet closes too.
  const isOther = (screen: Screen): boolean => (tabOf(screen) ?? (isModal(screen) ? '' : tab)) !== tab;
  const lastOther = screens.findLastIndex(isOther);
  if (lastOther < 0) return undefined;

  const arriving = screens.slice(lastOther + 1).filter((screen) => tabOf(screen) === tab);
  const known =
    arriving[0] === remembered[0] ? 0 : remembered.findLastIndex(({ path }) => path === arriving[0]!.path);
  const stack = arriving.reduce(push, known < 0 ? remembered : cut(remembered, known + 1));
  // Tabs may stand inside a sheet, which the first screen of whichever tab is chosen keeps open.
  return stack.with(0, succeed(screens[0]!, stack[0]!));
}
