import type { Navigation, Verdict } from '../../navigator/navigation.js';
import { viewsAt } from '../../routing/enclosing.js';
import { hasSameParameters, type Match } from '../../routing/match.js';
import type { Router } from '../../routing/router.js';
import type { View } from '../../routing/view.js';
import { refusal } from '../loading/refusal.js';
import { labelFor } from '../page/labels.js';
import { draftsOf, type Draft } from './draft.js';
import { contentOf, discard } from './kept-views.js';

/** The drafts that the user has agreed to discard, if that navigation commits. */
const agreed = new WeakMap<Navigation, Draft[]>();

function stays(view: View, matches: readonly Match[]): boolean {
  return matches.some(
    (match) => match.view === view && view.active && view.match && hasSameParameters(view.match, match),
  );
}

function matchFor(draft: Draft, matches: readonly Match[]): Match | undefined {
  return matches.findLast(({ route }) => route === draft.match?.route);
}

/** Whether the form would go on to another record. Plain children can't be kept, except with content around them that is. */
function isReused(draft: Draft, matches: readonly Match[]): boolean {
  const view = contentOf(draft)?.view;
  const isPlain = !view || (view.route !== draft.match?.route && stays(view, matches));
  return isPlain && draft.isOtherRecord(matchFor(draft, matches));
}

function asksOnLeaving(draft: Draft, matches: readonly Match[]): boolean {
  if (draft.host.unsent !== 'ask' || !draft.isDirty || !draft.isShown) return false;
  return (
    viewsAt(draft.form).some((view) => !stays(view, matches)) || draft.isOtherRecord(matchFor(draft, matches))
  );
}

/** Asks if the navigation would cost input, and refuses it if the user says no. */
export function askToDiscard(
  router: Router,
  matches: readonly Match[],
  navigation: Navigation,
): Verdict | undefined {
  const { inPlace, request, askedToLeave } = navigation;
  const atRisk = draftsOf(router).filter(
    (draft) =>
      !askedToLeave.includes(draft.screen.key) &&
      ((!inPlace && !request.isByForm && asksOnLeaving(draft, matches)) ||
        (draft.isWorthAsking && isReused(draft, matches))),
  );
  const [first] = atRisk;
  if (!first) return undefined;
  const question = labelFor(first.form, 'askToDiscard', 'Discard your changes?');
  if (navigation.once(router, 'discard', () => confirm(question))) return void agreed.set(navigation, atRisk);
  const match = inPlace && matchFor(first, matches);
  return match ? refusal(match, navigation) : { kind: 'refuse' };
}

/** Call before the commit, so that nothing of the old record is put over what the next one renders. */
export function discardAsAgreed(router: Router, navigation: Navigation): void {
  for (const draft of draftsOf(router)) {
    draft.isAbandoned ||= navigation.askedToLeave.includes(draft.screen.key);
    if (agreed.get(navigation)?.includes(draft) || isReused(draft, router.matches)) discard(draft);
    else draft.update();
  }
}
