// Pure functions that divide a stack among the tabs of one <nav-tabs>.
import type { Screen } from '../../navigator/screen.js';
import {
  bottom,
  inheritPresentation,
  isModal,
  isPresented,
  push,
  top,
  truncate,
  type Stack,
} from '../../navigator/stack-operations.js';

/** The key of the tab that a screen's path belongs to, if any. */
export type TabOf = (screen: Screen) => string | undefined;

/** The screens that a tab remembers: those below its first presented screen, not counting the bottom one. */
export function withoutSheets(screens: Stack): Stack {
  const sheet = screens.findIndex((screen, index) => index > 0 && isPresented(screen));
  return sheet < 0 ? screens : screens.slice(0, sheet);
}

/**
 * Whether `screen` ends a run of screens of `tab`. Another tab's screen does. So does a sheet that belongs to no tab,
 * since a tab's screen can't show inside that sheet.
 */
function interrupts(screen: Screen, tab: string | undefined, tabOf: TabOf): boolean {
  return (tabOf(screen) ?? (isModal(screen) ? '' : tab)) !== tab;
}

/**
 * Cuts `screens` after the run of the second tab in it. One push of several screens may switch tabs more than once, and
 * the switches are handled one at a time.
 */
export function throughFirstSwitch(screens: Stack, tabOf: TabOf): Stack {
  const tabs = screens.map(tabOf);
  const start = tabs.findIndex((tab) => tab && tab !== tabs[0]);
  const end = screens.findIndex((screen, index) => index > start && interrupts(screen, tabs[start], tabOf));
  return start < 0 || end < 0 ? screens : screens.slice(0, tabs.lastIndexOf(tabs[start], end) + 1);
}

/**
 * Splits `screens`, which ends in one tab, into the screens of the tab being left and those that arrive in the new tab.
 * Returns `undefined` if no other tab is involved.
 */
export function splitAtSwitch(screens: Stack, tabOf: TabOf): [left: Stack, arriving: Stack] | undefined {
  const tab = tabOf(top(screens));
  const before = screens.slice(0, screens.findLastIndex((screen) => interrupts(screen, tab, tabOf)) + 1);
  if (!before.length) return undefined;
  const leaving = withoutSheets(truncate(before, before.findLastIndex(tabOf) + 1));
  return [leaving, screens.slice(before.length).filter(tabOf)];
}

/** The stack of the tab being entered, which replaces `left`: its remembered screens, then the arriving ones. */
export function enterTab(leaving: Stack, arriving: Stack, remembered: Stack): Stack {
  const known =
    arriving[0] === remembered[0]
      ? 0
      : remembered.findLastIndex(({ path }) => path === bottom(arriving).path);
  const stack = arriving.reduce(push, known < 0 ? remembered : truncate(remembered, known + 1));
  // The tabs may be inside a sheet. The new tab's first screen takes the presentation, so the sheet stays open.
  return stack.with(0, inheritPresentation(bottom(leaving), bottom(stack)));
}

/** The top screens, if they belong to one tab and are presented in a sheet over another tab's screen. */
export function presentedOverOtherTab(screens: Stack, tabOf: (screen: Screen) => unknown): Stack | undefined {
  if (!screens.slice(1).some(isModal)) return undefined;
  const tab = tabOf(top(screens));
  const start = screens.findLastIndex((screen) => tabOf(screen) !== tab) + 1;
  return start && isModal(screens[start]!) && tabOf(screens[start - 1]!) ? screens.slice(start) : undefined;
}
