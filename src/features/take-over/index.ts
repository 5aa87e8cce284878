import { waitFor } from '../../navigator/navigation.js';
import { installFeature } from '../../routing/features.js';
import type { Router } from '../../routing/router.js';
import { DATA_ID } from './served-format.js';
import { TakeOver } from './take-over.js';

// Brings a prerendered page to life, and keeps its nodes. It does nothing on any other page.

const routers = new Set<Router>();
let takeOver: TakeOver | undefined;

function begin(): void {
  const block = document.querySelector(`script#${DATA_ID}`);
  if (block) takeOver = new TakeOver(block, routers, () => (takeOver = undefined));
}

installFeature('take-over', (router) => {
  routers.add(router);
  // The page is whole, so an app's sign of waiting would only flash.
  const hideWaiting = (): unknown => takeOver?.showPending(router);
  router.pipeline.listeners.add(hideWaiting);
  router.signal.addEventListener('abort', () => {
    routers.delete(router);
    router.pipeline.listeners.delete(hideWaiting);
  });
  return {
    afterMatch: () => takeOver?.waiting && waitFor(takeOver.waiting),
    callHook: (call, run) => (takeOver ? takeOver.callHook(call, run) : run()),
    readFile: (name) => takeOver?.readFile(name),
    adoptCopy: (copy, place, branch) => takeOver?.adoptCopy(copy, place, branch),
    isPlayingBack: () => !!takeOver?.isPlayingBack,
    wasScrolledEarly: () => takeOver?.isScrolled,
    beforeCommit: (navigation) => takeOver?.beforeCommit(navigation),
    afterCommit: () => takeOver?.afterCommit(),
  };
});

if (globalThis.document) {
  begin();
  // A script that blocks the parser may come before the data. Capturing, this listener runs ahead of the router's.
  if (!takeOver && document.readyState === 'loading')
    addEventListener('readystatechange', begin, { capture: true, once: true });
}
