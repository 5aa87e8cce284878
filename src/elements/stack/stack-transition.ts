import type { Move } from '../../navigator/trip.js';
import { isStill, playTransition, type Actor } from '../../page/transitions.js';
import type { Cue } from '../scope.js';
import { partActor } from './frame-view.js';
import type { StackView } from './stack-view.js';

/** Within a layer the screens move, by the stack's transition. Between layers the dialogs do, by their own. */
export function cueStack(
  entering: StackView[],
  leaving: StackView[],
  move: Move,
  stackName = 'slide',
): Cue | undefined {
  const [coming, going] = [entering.at(-1), leaving.at(-1)];
  const isBackward = move.action === 'back' || move.action === 'pop';
  const isSameLayer = coming && going && coming.group.layer?.key === going.group.layer?.key;
  const fallback = isSameLayer || /^none$/i.test(stackName) ? stackName : 'present';
  const name = (move.transition || (isBackward ? going : coming)?.route.transition || fallback).toLowerCase();
  if (isStill(name)) return undefined;

  const dialogs = (views: StackView[], role: Actor['role']): Actor[] =>
    views.flatMap(({ modal }) => (modal ? partActor(modal.dialog, role) : []));
  // The dialogs exist only once the views have changed. One that has closed has nothing to show.
  const actors = (): Actor[] =>
    isSameLayer
      ? [coming.actor('entering'), ...(going.modal ? [] : [going.actor('leaving')])]
      : [...dialogs(isBackward ? [] : entering, 'entering'), ...dialogs(leaving, 'leaving')];
  return (done) => playTransition([name, isBackward ? 'backward' : 'forward'], actors(), done);
}
