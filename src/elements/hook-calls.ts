import type { Screen } from '../navigator/screen.js';
import { findName, type NameKind } from '../path/names.js';
import type { Pass, Step } from './plan.js';
import type { Guard, HookContext } from './route-info.js';
import { runOnce, type Task } from './task.js';

type Hook = (context: HookContext) => unknown;

export function resolveHook(kind: NameKind, hook: string | Hook | undefined): Hook | undefined {
  return typeof hook === 'string' ? (findName(kind, hook) as Guard | undefined) : hook;
}

/**
 * What a hook's answer is good for: this query, until the next `refresh()`. All functions count as one,
 * since frameworks swap them on each render.
 */
export function termsOf(hook: string | Hook | undefined, screen: Screen, { stage }: Pass): string {
  return [typeof hook === 'string' ? hook : !!hook, stage.hooks.refreshesOf(screen), screen.search].join();
}

export function callHook(kind: NameKind, hook: Hook, { rule, place, info }: Step, pass: Pass): Task {
  const { screen } = place;
  const { hooks } = pass.stage;
  const trip = pass.trip!;
  return runOnce(trip, rule, kind + hooks.refreshesOf(screen) + screen.address, () =>
    hook({ route: info!, to: screen, from: trip.inPlace ? hooks.cameFrom : trip.from, signal: trip.signal }),
  );
}
