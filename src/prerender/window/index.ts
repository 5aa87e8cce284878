// The script that runs in jsdom: the real elements, with every feature that needs no screen.
import './stand-ins.js';
// Before the other features, so that it is asked first.
import './recorder.js';
import '../../features/loading/index.js';
import '../../features/templates/index.js';
import '../../features/forms/index.js';
import '../../lean.js';

import { OWN_VALUE } from '../../features/page/page-head.js';
import { fillTitle, PageTitle } from '../../features/page/page-title.js';
import { pageAddress } from '../../history/choose-mode.js';
import { top } from '../../navigator/stack-operations.js';
import { installFeature } from '../../routing/features.js';
import type { Root, Router } from '../../routing/router.js';
import { NavBarElement } from '../../stack/bars/nav-bar.js';
import { NavStackElement } from '../../stack/stacks/nav-stack.js';
import { NavTabElement } from '../../stack/tabs/nav-tab.js';
import { NavTabsElement } from '../../stack/tabs/nav-tabs.js';
import { defineElements } from '../../support/define-elements.js';
import { create, native } from '../../support/dom.js';
import { defineName } from '../../support/named-functions.js';
import { singleton } from '../../support/singletons.js';
import type { AppDescription, Job, RenderedPage } from '../window-interface.js';
import { readAuthorStyles } from './author-styles.js';
import { noteSources } from './filled-in-place.js';
import { recorder } from './recorder.js';
import { widenSplitViews } from './split-views.js';
import { statusOf } from './status.js';
import { writePage, writeShell } from './write-page.js';

installFeature('page', () => ({ beforeShow: fillTitle }));

defineElements({
  'nav-stack': NavStackElement,
  'nav-tabs': NavTabsElement,
  'nav-tab': NavTabElement,
  'nav-bar': NavBarElement,
});

/** The router that owns the page's address. */
function pageRouter(): Router {
  const router = (pageAddress.owner as Root | undefined)?.innerScope.router;
  if (!router)
    throw new Error(
      'The page has no <nav-root> that keeps its address in the URL. Write one in its HTML, with history="browser".',
    );
  if (router.historyChoice.mode === 'hash')
    throw new Error(
      'There is nothing to prerender: with hash history every address is this one file, since a browser never sends ' +
        'what follows "#". For a file per address, write <nav-root history="browser">.',
    );
  return router;
}

export function describeApp(job: Job): AppDescription {
  const router = pageRouter();
  return { base: new URL(router.fileBase).pathname.replace(/\/$/, ''), shell: writeShell(job, router) };
}

export async function renderPage(job: Job): Promise<RenderedPage> {
  const router = pageRouter();
  const asked = top(router.pipeline.stack);
  const sources = noteSources();
  for (const [kind, name, definition] of job.functions) defineName(kind, name, definition);
  await recorder.settled();
  const narrowButtons = await widenSplitViews(() => recorder.settled());
  setHead(router);

  const { path, address } = top(router.pipeline.stack);
  const target = path === asked.path ? undefined : router.href(address);
  const notes = [...recorder.leftRoutes.describe(recorder.routers), ...recorder.notes()];
  // A guard or the data may decide otherwise for a visitor, so the browser has to ask again.
  if (target && recorder.isRedirectConditional)
    return { ...writeShell(job, router, target), status: 302, links: [{ address }] };

  const authorStyles = await readAuthorStyles(
    document.querySelector('base[href]') ? document.baseURI : router.fileBase,
  );
  const page = writePage({ router, job, sources, narrowButtons, authorStyles }, recorder.data(), target);
  return {
    ...page,
    ...(target ? { status: 302 } : statusOf(router, recorder)),
    notes: [...notes, ...page.notes],
    links: target ? [{ address }] : page.links,
  };
}

function setHead(router: Router): void {
  const ownTitle = native(document).title;
  new PageTitle(router, create('div')).update(true);
  if (native(document).title !== ownTitle)
    document.head.querySelector('title')?.setAttribute(OWN_VALUE, ownTitle);
}

export function stop(): void {
  for (const { root } of recorder.routers) root.release();
  // An element that joined its scope now, or left it as the window closes, would start another navigation.
  Object.assign(singleton('join-queue', {}), { members: new Set(), flushed: new Promise(() => undefined) });
}
