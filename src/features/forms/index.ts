import { installFeature } from '../../routing/features.js';
import { defineElements } from '../../support/define-elements.js';
import { clearDrafts, restoreDrafts, saveDrafts } from './drafts.js';
import { NavFormElement } from './nav-form.js';

export type { NavResultEvent } from '../../routing/events.js';
export { defineFetcher } from '../../routing/fetcher.js';
export { defineLabels } from '../../support/labels.js';
export { NavFormElement };

installFeature('forms', (router) => {
  const clear = (): void => clearDrafts(router);
  router.signal.addEventListener('abort', clear);
  return {
    beforeCommit: (navigation) => saveDrafts(navigation, router),
    afterRender: restoreDrafts,
    expire: (cause) => cause === 'clear' && clear(),
  };
});

defineElements({ 'nav-form': NavFormElement });
