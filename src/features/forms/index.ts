import { installFeature } from '../../routing/features.js';
import { defineElements } from '../../support/define-elements.js';
import { askToDiscard, discardAsAgreed } from './asking.js';
import { Draft, drafts, draftsOf, revokeDrafts } from './draft.js';
import { guardEdits } from './guard-edits.js';
import { discard, hasInputFor, keepingContent } from './kept-views.js';
import { followNavigation } from './leaving.js';
import { NavFormElement } from './nav-form.js';
import { holdsInput } from './unsent-input.js';

export type { NavResultEvent } from '../../routing/events.js';
export { defineFetcher } from '../loading/fetcher.js';
export { defineLabels } from '../page/labels.js';
export { NavFormElement };

installFeature('forms', (router) => {
  let restoreEdits: ReturnType<typeof guardEdits> | undefined;
  const clear = (): void => {
    // The screen that is showing stays as it is.
    const shown = draftsOf(router).filter(({ isShown }) => isShown);
    for (const draft of shown) draft.forget();
    revokeDrafts(router, () => false).forEach(discard);
    for (const { form, host } of router.signal.aborted ? [] : shown)
      if (host.scope?.router) new Draft(form, host).hasLeftovers = true;
    followNavigation(router);
  };
  router.signal.addEventListener('abort', clear);
  return {
    hasInputFor,
    holdsInput,
    afterMatch: (matches, navigation) => askToDiscard(router, matches, navigation),
    beforeCommit(navigation) {
      discardAsAgreed(router, navigation);
      // Scripts may still be rendering the last commit.
      restoreEdits?.(true);
      restoreEdits = drafts.size ? guardEdits(router) : undefined;
    },
    wrapContent: (view, make) => keepingContent(router, view, make),
    afterCommit() {
      const restore = restoreEdits;
      if (!restore) return;
      restore();
      void router.rendered().then(() => {
        restore(true);
        if (restoreEdits === restore) restoreEdits = undefined;
      });
    },
    afterRender: () => followNavigation(router),
    expire: (cause) => cause === 'clear' && clear(),
  };
});

defineElements({ 'nav-form': NavFormElement });
