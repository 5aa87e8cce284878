import { directionOf } from '../../navigator/change.js';
import { isGoingBack, type NavRequest } from '../../navigator/navigation.js';
import type { StartTransition } from '../../routing/features.js';
import type { Place } from '../../routing/match.js';
import type { SwitchScope } from '../../routing/switch-scope.js';
import type { View } from '../../routing/view.js';

/** How a stack or tabs move from some views to others. */
export interface Motion {
  /** The transition's name. Missing if there is to be none. */
  name: string | undefined;
  isBackward: boolean;
  /** The boxes that move. Asked once the views have changed. */
  boxes: () => [entering: Element[], leaving: Element[]];
  /** Set if one box slides over the other. Called at the start and at the end, with the transition's state names. */
  overlap?: (isOn: boolean, stateNames: string[]) => void;
  /** Plays in the place of the named transition. */
  play?: StartTransition;
}

/** A stack or tabs, whose transitions have rules of their own. */
export interface MovingScope extends SwitchScope {
  motion?(entering: View[], leaving: View[], request: NavRequest): Motion | undefined;
}

/** How a switch, stack or tabs would move from some views to others. */
export function motionOf(
  scope: MovingScope,
  to: Place,
  entering: View[],
  leaving: View[],
  request: NavRequest,
): Motion | undefined {
  if (scope.motion) return scope.motion(entering, leaving, request);
  const [[coming], [going]] = [entering, leaving];
  if (!coming || !going) return undefined;
  if (![request, coming.route, going.route, scope.host].some(({ transition }) => transition))
    return undefined;

  // In a switch, the direction comes from comparing the two paths. Going back reverses the move that led here.
  const [here, there] = [scope.place!.screen.path, to.screen.path];
  const isBackward = isGoingBack(request)
    ? directionOf(there, here) !== 'higher'
    : directionOf(here, there) === 'higher';
  const [first, second] = isBackward ? [going, coming] : [coming, going];
  return {
    name: request.transition || first.route.transition || second.route.transition || scope.host.transition,
    isBackward,
    boxes: () => [[coming.box], [going.box]],
  };
}

export function changeBetween(before: View[], after: View[]): [entering: View[], leaving: View[]] {
  return [after.filter((view) => !before.includes(view)), before.filter((view) => !after.includes(view))];
}
