// Pure functions that divide a stack among the tabs of one <nav-tabs>.
import type { Screen } from '../../navigator/screen.js';
import {
  truncate,
  isModal,
  isPresented,
  push,
  inheritPresentation,
  top,
  type Stack,
} from '../../navigator/stack-operations.js';

/** The key of the tab that a screen's path belongs to, if any. */
export type TabOf = (screen: Screen) => string | undefined;

/** What a tab remembers of its screens: not the sheets that were open over them. */
export function withoutSheets(screens: Stack): Stack {
  const sheet = screens.findIndex((screen, index) => index > 0 && isPresented(screen));
  return sheet < 0 ? screens : screens.slice(0, sheet);
}

/** A tab's page can't show inside a sheet that stands outside the tabs, so such a sheet ends a tab's run too. */
function interrupts(screen: Screen, tab: string | undefined, tabOf: TabOf): boolean {
  return (tabOf(screen) ?? (isModal(screen) ? '' : tab)) !== tab;
}

/** `screens` as far as the end of the second tab in it. A push of several may cross more, each in its turn. */
export function throughFirstSwitch(screens: Stack, tabOf: TabOf): Stack {
  const tabs = screens.map(tabOf);
  const start = tabs.findIndex((tab) => tab && tab !== tabs[0]);
  const end = screens.findIndex((screen, index) => index > start && interrupts(screen, tabs[start], tabOf));
  return start < 0 || end < 0 ? screens : screens.slice(0, tabs.lastIndexOf(tabs[start], end) + 1);
}

/**
 * `screens` ends in one tab but also holds another's. Gives those of the tab that is left, and those that
 * arrive in the new one. Nothing if no other tab is involved.
 */
export function splitAtSwitch(screens: Stack, tabOf: TabOf): [left: Stack, arriving: Stack] | undefined {
  const tab = tabOf(top(screens));
  const before = screens.slice(0, screens.findLastIndex((screen) => interrupts(screen, tab, tabOf)) + 1);
  if (!before.length) return undefined;
  const left = withoutSheets(truncate(before, before.findLastIndex(tabOf) + 1));
  return [left, screens.slice(before.length).filter(tabOf)];
}

/** The stack of a tab that is entered in the place of `left`: what it remembers, then the arriving screens. */
export function enterTab(left: Stack, arriving: Stack, remembered: Stack): Stack {
  const known =
    arriving[0] === remembered[0] ? 0 : remembered.findLastIndex(({ path }) => path === arriving[0]!.path);
  const stack = arriving.reduce(push, known < 0 ? remembered : truncate(remembered, known + 1));
  // Tabs may stand inside a sheet, which the first screen of whichever tab is chosen keeps open.
  return stack.with(0, inheritPresentation(left[0]!, stack[0]!));
}

/** The screens at the top that are in a sheet of one tab's paths over another tab, if there are such. */
export function presentedOverOtherTab(screens: Stack, tabOf: (screen: Screen) => unknown): Stack | undefined {
  if (!screens.slice(1).some(isModal)) return undefined;
  const tab = tabOf(top(screens));
  const start = screens.findLastIndex((screen) => tabOf(screen) !== tab) + 1;
  return start && isModal(screens[start]!) && tabOf(screens[start - 1]!) ? screens.slice(start) : undefined;
}
