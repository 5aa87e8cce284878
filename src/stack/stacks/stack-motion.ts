import type { Motion } from '../../features/transitions/motion.js';
import { isGoingBack, type NavRequest } from '../../navigator/navigation.js';
import { top } from '../../navigator/stack-operations.js';
import type { Scrim } from './scrim.js';
import type { StackView } from './stack-view.js';

/** What a motion needs of its stack. */
interface StackMotionContext {
  readonly transition: string | undefined;
  readonly column: StackView | undefined;
  readonly scrim: Scrim;
}

/** Within one layer, screens move with the stack's transition. Between layers, dialogs move with `present`. */
export function stackMotion(
  entering: StackView[],
  leaving: StackView[],
  request: NavRequest,
  { transition = 'slide', column, scrim }: StackMotionContext,
): Motion {
  const [coming, going] = [entering.at(-1), leaving.at(-1)];
  const isBackward = isGoingBack(request);
  const isSameLayer = coming && going && coming.group.layer?.key === going.group.layer?.key;
  const fallback = isSameLayer || /^none$/i.test(transition) ? transition : 'present';
  // A screen opened from the column replaces the screen beside the column instead of covering it, so nothing slides.
  const isSwap = !isBackward && coming && column && isOpenedBy(column, coming);
  const overlap = (isOn: boolean, stateNames: string[]): void => {
    if (!stateNames.includes('_overlap')) return;
    const boxes = [coming!, going!, column ?? []].flat().map(({ box }) => box);
    if (isOn) scrim.show(boxes, stateNames.includes('slide') ? stateNames.at(-1) : '');
    else scrim.hide(boxes);
  };
  return {
    name:
      request.transition || (isSwap ? 'none' : (isBackward ? going : coming)?.route.transition || fallback),
    isBackward,
    overlap: isSameLayer && !going.modal ? overlap : undefined,
    // A dialog that has closed has nothing to show.
    boxes: () =>
      isSameLayer
        ? [[coming.box], going.modal ? [] : [going.box]]
        : [dialogsOf(isBackward ? [] : entering), dialogsOf(leaving)],
  };
}

function isOpenedBy(column: StackView, { group }: StackView): boolean {
  return !group.layer && group.keyBelow === top(column.group.screens).key;
}

function dialogsOf(views: StackView[]): Element[] {
  return views.flatMap(({ modal }) => modal?.dialog ?? []);
}
