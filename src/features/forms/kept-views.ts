import { viewsAt } from '../../routing/enclosing.js';
import { hasNestedRoutes, hasSameParameters, type Candidate, type Match } from '../../routing/match.js';
import type { Mounted } from '../../routing/mount.js';
import type { Router } from '../../routing/router.js';
import type { View } from '../../routing/view.js';
import { composedPath } from '../../support/dom.js';
import { isPromise, sleep } from '../../support/values.js';
import { drafts, type Draft } from './draft.js';
import { controlsOf } from './fields.js';
import { isOtherAddress, watchRecord } from './form-record.js';
import { KeepableContent } from './keepable-content.js';
import { discardFields } from './reset.js';
import { holdsInput, inputHolders } from './unsent-input.js';

// Content with unsent input is hidden instead of being removed or reused, and shows again when its address does.

const MAX_KEPT = 20;

class ViewContent extends KeepableContent {
  view!: View;
  /** The match for whose record it stands. */
  match!: Match;
  /** Noted as it is hidden, since its routes then leave their scope. */
  isLayout?: boolean;
  /** It is to be made anew when it next shows, unless it has other input then. */
  isDiscarded?: boolean;
  /** Set from an update until it is known whether that has given a form another record. */
  hasOtherRecord?: (hasMoved: boolean) => boolean;
}

const shown = new WeakMap<View, ViewContent>();
const contentByDraft = new WeakMap<Draft, ViewContent | undefined>();
/** Oldest first. */
let kept: ViewContent[] = [];

export function isReturning({ pipeline }: Router): boolean {
  return /back|forward|pop/.test(pipeline.lastAction?.action ?? '');
}

function contentsOf(view: View): ViewContent[] {
  return [shown.get(view) ?? [], kept.filter((one) => one.view === view)].flat();
}

/** The nearest content that a form is part of. A route's plain children are in none of that route's. */
export function contentOf(draft: Draft): ViewContent | undefined {
  if (!contentByDraft.has(draft)) {
    const path = new Set(composedPath(draft.form));
    const around = viewsAt(draft.form).flatMap(contentsOf);
    contentByDraft.set(
      draft,
      around.findLast(({ nodes }) => holdsInput(nodes, path)),
    );
  }
  return contentByDraft.get(draft);
}

function draftsIn(content: ViewContent): Draft[] {
  return [...drafts.values()].filter((draft) => contentOf(draft) === content);
}

export function hasInputFor(view: View, match: Candidate, isExact: boolean): boolean {
  const fits = (one: ViewContent): boolean =>
    isExact ? isAt(one, match) : hasSameParameters(one.match, { ...match, view }, one.isLayout);
  return drafts.size > 0 && contentsOf(view).some((one) => fits(one) && holdsInput(one.nodes));
}

function isAt(content: ViewContent, { screen }: Candidate): boolean {
  return content.match.screen.address === screen.address;
}

/** What a redirect has left was most likely saved, so only Back and Forward lead to it. */
function isSpent(own: Draft[]): boolean {
  const dirty = own.filter(({ isDirty }) => isDirty);
  return dirty.length > 0 && dirty.every(({ isLikelySaved }) => isLikelySaved);
}

function suits(content: ViewContent, match: Match, router: Router): boolean {
  return (
    hasSameParameters(content.match, match, content.isLayout) &&
    (isReturning(router) || !isSpent(draftsIn(content)))
  );
}

/** Stands for the content of `view`, and swaps that for another when the route goes on to another record. */
export function keepingContent(
  router: Router,
  view: View,
  make: (container: HTMLElement) => Mounted,
): Mounted {
  const { route } = view;
  let current: ViewContent | undefined;

  function release(): void {
    const content = current;
    current = undefined;
    shown.delete(view);
    if (!content || !holdsInput(content.nodes)) return content?.remove();
    content.isLayout ??= hasNestedRoutes(view);
    content.hide(content.match.info, !!route.mount);
    kept.push(content);
    queueMicrotask(dropSpareViews);
  }

  function update(): unknown {
    const match = view.match!;
    if (current?.match.screen === match.screen && current.match.base === match.base) return render(match);
    const suitable = kept.filter(
      (one) => one.view === view && holdsInput(one.nodes) && suits(one, match, router),
    );
    const exact = suitable.findLast((one) => isAt(one, match));
    // Even a saved form may still hold what was typed for its record.
    if (
      current &&
      (exact || ((holdsInput(current.nodes) || draftsIn(current).length) && !suits(current, match, router)))
    )
      release();
    const returning = current ? undefined : (exact ?? suitable.at(-1));
    if (!returning) return render(match);
    kept = kept.filter((one) => one !== returning);
    shown.set(view, (current = returning));
    returning.reveal();
    // An element may rebuild itself at each `route` that it is given.
    const isUnchanged =
      returning.match.screen === match.screen && returning.match.info.data === match.info.data;
    return route.element && isUnchanged && !returning.hasOtherRecord ? undefined : render(match);
  }

  /** Shows `match`, and then sees whether a form has come to stand for another record. */
  function render(match: Match): unknown {
    const latest = view.match!;
    if (!current) {
      const needsHolder = !!route.mount && contentsOf(view).length > 0;
      current = Object.assign(new ViewContent(view.container, make, needsHolder), { view, match });
      shown.set(view, current);
    }
    const content = current;
    const hasMoved = isOtherAddress(content.match.screen, match.screen);
    // A live save may itself give its record another name.
    const own = draftsIn(content).filter(({ isDirty, sending }) => hasMoved || (isDirty && !sending?.isLive));
    const postsToAddress = router.historyChoice.mode === 'browser';
    const watchers = own.map(({ form }) => watchRecord(form, () => controlsOf(form), postsToAddress));
    if (!own.length) content.hasOtherRecord = undefined;
    else content.hasOtherRecord ??= (isElsewhere) => watchers.some((hasChanged) => hasChanged(isElsewhere));
    const rendering = content.content.update(match.info);
    if (route.view) giveUpShared(content);

    const checkRecord = (): unknown => {
      if (content !== current || latest !== view.match) return undefined;
      if (!(rendering === false && hasMoved) && !content.hasOtherRecord?.(hasMoved)) {
        content.match = match;
        content.hasOtherRecord = undefined;
        return rendering;
      }
      // No other address would lead back to the input, so the view stays with the data that it had.
      if (!hasMoved && match !== content.match) return render(content.match);
      release();
      return render(latest);
    };
    if (!own.length || !isPromise(rendering)) return checkRecord();
    // The components inside may render a little later than the one that was waited for.
    return rendering.then(() => (hasMoved ? sleep(0) : undefined)).then(checkRecord);
  }

  function isLost(): boolean {
    // With other input in it, the reset of the discarded form has to do.
    if (current?.isDiscarded && holdsInput(current.nodes)) current.isDiscarded = false;
    return !!(current?.isDiscarded || current?.content.isLost?.());
  }

  return { update, remove: release, isLost };
}

/** Only making the content anew undoes all that scripts have done to it, such as adding rows. */
export function discard(draft: Draft): void {
  const content = contentOf(draft);
  if (content && draft.isDirty) content.isDiscarded = true;
  const touched = [...draft.edits.keys(), ...draft.saved];
  draft.forget();
  discardFields(draft.form, touched);
}

/** A `view` function may give one node for every record, which then can't be kept. */
function giveUpShared(content: ViewContent): void {
  const nodes = new Set<Node>(content.nodes);
  const sharing = kept.filter((other) => holdsInput(other.nodes, nodes));
  kept = kept.filter((other) => !sharing.includes(other));
  for (const other of sharing) {
    other.reveal();
    draftsIn(other).forEach(discard);
  }
}

/** Removes the kept content that has no input any more, and the oldest past the limit. A layout around one doesn't count. */
export function dropSpareViews(): void {
  const withInput = new Set([...drafts.values()].map(contentOf));
  const counted = kept.filter((one) => withInput.has(one)).map(draftsIn);
  const spentFirst = counted.sort((a, b) => +isSpent(b) - +isSpent(a));
  for (const draft of spentFirst.slice(0, -MAX_KEPT).flat()) discard(draft);
  const holders = inputHolders();
  const spare = kept.filter(({ nodes }) => !holdsInput(nodes, holders));
  kept = kept.filter((one) => !spare.includes(one));
  for (const content of spare) content.remove();
}
