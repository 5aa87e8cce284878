import { focusedElement, native, queryAll } from '../../support/dom.js';
import { sameData } from '../../support/values.js';
import { defaultStateOf, setFieldState, stateOf, type Field } from '../forms/field-state.js';
import { STATES } from './served-format.js';

// What the user has done to a served page. Each `keep…` function notes it, and gives what puts it back.

/** The fields that a reset would change. */
export function editedFields(): Field[] {
  return queryAll<Field>('input, textarea, select').filter(
    (field) => !sameData(stateOf(field), defaultStateOf(field)),
  );
}

export function keepInput(): () => void {
  const fields = editedFields().map(
    (field) => [field, stateOf(field), field.selectionStart, field.selectionEnd] as const,
  );
  return () => {
    for (const [field, state, start, end] of fields) {
      if (sameData(state, stateOf(field))) continue;
      setFieldState(field, state);
      if (start != null) field.setSelectionRange(start, end);
    }
  };
}

/** The scroll positions, the focus and the open `<details>`. Also tells whether anything is scrolled. */
export function keepPlace(): [restore: () => void, isScrolled: boolean] {
  const focused = focusedElement();
  const findFocused = focused && successorOf(focused);
  const details = queryAll<HTMLDetailsElement>('details').map((element) => [element, element.open] as const);
  const shadows = queryAll(`[${STATES}]`).flatMap(({ shadowRoot }) => shadowRoot ?? []);
  const scrolled = [document, ...shadows]
    .flatMap((tree) => queryAll('*', tree))
    .filter((box) => native(box).scrollTop || native(box).scrollLeft)
    .map((box) => [successorOf(box), native(box).scrollLeft, native(box).scrollTop] as const);

  function restore(): void {
    for (const [element, isOpen] of details) element.open = isOpen;
    findFocused?.()?.focus({ preventScroll: true });
    for (const [findBox, left, top] of scrolled) findBox()?.scrollTo({ left, top, behavior: 'instant' });
    endRestartedAnimations();
  }
  return [restore, scrolled.length > 0];
}

/** Gives what finds `element` after take-over, or the library's own element that has taken its place. */
function successorOf(element: HTMLElement): () => HTMLElement | undefined {
  const { part } = native(element);
  const tree = native(element).getRootNode() as ShadowRoot;
  return () =>
    native(element).isConnected ? native(element) : queryAll(`[part~="${part[0]}"]`, tree).at(-1);
}

/** Content that gets a new slot is laid out anew, and an entrance that the user has seen would play again. */
export function endRestartedAnimations(): void {
  for (const animation of native(document).getAnimations())
    if (animation.pending && isFinite(animation.effect!.getComputedTiming().endTime as number))
      animation.finish();
}
