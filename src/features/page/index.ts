import type { Action, NavChange } from '../../navigator/change.js';
import { top } from '../../navigator/stack-operations.js';
import { installFeature } from '../../routing/features.js';
import { isInBackground } from '../../routing/match.js';
import { BusyState } from './busy-state.js';
import { focusElement } from './focus-element.js';
import { revealFragment } from './fragment.js';
import { createLiveRegion } from './live-region.js';
import { watchForLostFocus } from './lost-focus.js';
import { manages } from './manual-attribute.js';
import { PageFocus } from './page-focus.js';
import { fillTitle, PageTitle } from './page-title.js';
import { forwardScrollKeys } from './scroll-keys.js';
import { ScrollPositions } from './scroll-positions.js';
import { ViewScroll } from './view-scroll.js';
import { WindowScroll } from './window-scroll.js';

export { defineLabels } from './labels.js';

// What a page load would do, for navigations that load no page: scroll, focus, title and announcement.

installFeature('page', (router) => {
  const positions = new ScrollPositions();
  const windowScroll = router.ownsPage ? new WindowScroll(router, positions) : undefined;
  const viewScroll = new ViewScroll(positions);
  const focus = new PageFocus(router);
  const announcer = router.root.shadowRoot.appendChild(createLiveRegion());
  const title = new PageTitle(router, announcer);
  const busy = new BusyState(router, announcer);
  router.signal.addEventListener('abort', () => announcer.remove());

  /** The top screen of the last commit. If this feature is imported late, a screen is already shown. */
  let committed = router.matches.length ? top(router.pipeline.stack) : undefined;
  /** The last screen that rendered after a navigation, and whether the user is still looking at it. */
  let arrived = committed;
  let isStillShown = !!committed;
  let isComplete = true;
  /** The `manual` option of the last navigation: the effects that the app handles itself. */
  let manual = '';
  /** The action that led to a new page. It is kept until the page is complete and can take the focus. */
  let arrivedBy: Action | undefined;
  /** Set from a commit that stays on the page until that has rendered. */
  let repairFocus: (() => void) | undefined;

  const watchFocus = (effects?: string): (() => void) | undefined =>
    manages(router, 'focus', effects) ? watchForLostFocus(router.root) : undefined;

  if (router.ownsPage) forwardScrollKeys(router);
  windowScroll?.persistAcrossPageLoads(() => (isStillShown ? arrived : undefined));

  return {
    beforeCommit({ stack, state, inPlace, request }) {
      const screen = top(stack);
      const isNewPage = committed?.key !== screen.key;
      if (isNewPage) focus.forgetEntered();
      if (arrived && isStillShown && (isNewPage || committed?.address !== screen.address)) {
        isStillShown = false;
        if (manages(router, 'scroll')) windowScroll?.save(arrived);
        if (manages(router, 'focus')) focus.save(arrived);
      }
      committed = screen;
      isComplete =
        state !== 'waiting' &&
        router.matches.every((match) => match.status !== 'pending' || isInBackground(match));
      if (!inPlace) manual = request.manual ?? '';
      else if (router.ask((feature) => feature.wasScrolledEarly?.())) manual = 'scroll';
      busy.hasMoved ||= !inPlace;
      repairFocus = isNewPage ? undefined : (repairFocus ?? watchFocus(request.manual));
    },

    beforeShow(match, info) {
      fillTitle(match, info);
      focus.noteIfEntering(match);
      viewScroll.follow(match, /scroll/i.test(manual));
    },

    afterRender(changes) {
      if (!committed) return;
      const action = leadingAction(changes);
      const isNewPage = arrived?.key !== committed.key;
      if (action && isNewPage && action !== 'load') arrivedBy = action;
      const completedBy = isComplete && arrivedBy;
      // The texts come first, so that one layout serves for them, the scroll and the focus.
      if (!/title/i.test(manual)) title.update();
      if (completedBy && manages(router, 'title', manual)) title.announce();

      viewScroll.restore();
      windowScroll?.setManaged(manages(router, 'scroll'));
      if (action) {
        if (manages(router, 'scroll', manual)) windowScroll?.setTarget(committed, arrived, action);
        if (!isNewPage && arrived?.hash !== committed.hash && manages(router, 'focus', manual))
          focus.moveToFragment(committed, action);
        arrived = committed;
        isStillShown = true;
      }
      windowScroll?.scrollToTarget();
      if (!arrivedBy) repairFocus?.();
      repairFocus = undefined;
      if (!completedBy) return;
      arrivedBy = undefined;
      if (manages(router, 'focus', manual)) focus.move(committed, completedBy);
    },

    beforeChange: watchFocus,

    revisitFragment(hash) {
      if (manages(router, 'focus')) focusElement(revealFragment(hash));
      if (!manages(router, 'scroll')) return;
      windowScroll?.targetFragment(hash);
      windowScroll?.scrollToTarget();
    },
  };
});

/**
 * The action that decides scroll and focus. A `replace` that keeps the path, or that redirects on first load, only
 * adjusts the navigation before it, and is skipped.
 */
function leadingAction(changes: NavChange[]): Action | undefined {
  const isAdjustment = ({ action, previousPath, currentPath }: NavChange): boolean =>
    action === 'replace' && (previousPath === currentPath || changes[0]?.action === 'load');
  return (changes.findLast((change) => !isAdjustment(change)) ?? changes[0])?.action;
}
