import type { Action, NavChange } from '../navigator/change.js';
import { isModal, top } from '../navigator/stack.js';
import type { Scene } from '../page/page.js';
import type { Pass, Step } from './plan.js';

/** Tells the page what the last commit, `pass`, has put on screen by way of `changes`. */
export function sceneOf(pass: Pass, changes: NavChange[]): Scene {
  const { stack } = pass.trip!;
  return {
    screen: top(stack),
    action: leadingAction(changes),
    title: deepestTitle(pass.steps),
    views: () => viewsToFocus(pass),
    complete: !pass.isWaiting,
    modal: pass.stage.root.stacks.size > 0 && stack.some(isModal),
  };
}

/** Those that came with the top screen, outermost first; else all of its views, innermost first. */
function viewsToFocus({ stage, steps, trip }: Pass): Element[] {
  const active = steps
    .filter(({ view, place }) => view?.active && place.screen === top(trip!.stack))
    .map(({ view }) => view!);
  const entered = active.filter((view) => view.cameAt === stage.arrivals);
  return (entered.length ? entered : active.reverse()).map((view) => view.box);
}

/** A page that sets its own query as it arrives, or redirects on first load, is still the same arrival. */
function leadingAction(changes: NavChange[]): Action | undefined {
  const isAdjustment = ({ action, previousPath, currentPath }: NavChange): boolean =>
    action === 'replace' && (previousPath === currentPath || changes[0]!.action === 'load');
  return (changes.findLast((change) => !isAdjustment(change)) ?? changes[0])?.action;
}

/** Steps come outermost first, and a sheet's after those of the screen under it. */
function deepestTitle(steps: Step[]): string | undefined {
  let best: Step | undefined;
  for (const step of steps) {
    if (!step.view?.active || step.view.title === undefined) continue;
    if (!best || step.depth >= best.depth || step.place.screen !== best.place.screen) best = step;
  }
  return best?.view!.title;
}
