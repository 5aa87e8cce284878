import type { RouteInfo } from '../../navigator/route-info.js';
import type { Mount, Mounted } from '../../routing/mount.js';
import type { Router } from '../../routing/router.js';
import { create } from '../../support/dom.js';
import { hookFailed } from '../../support/errors.js';

interface Status {
  content?: Mounted;
  info?: RouteInfo;
  /** Counts the commits that have shown it. */
  showings: number;
}

const statuses = new WeakMap<Element, Status>();

/** Mounts a framework's pending or error view in a slot of `host`. Returns a function that removes it. */
export function mountStatus(
  host: Element,
  slot: string,
  mount: Mount,
  info: RouteInfo,
  router: Router,
): () => void {
  const box =
    [...host.children].find((child) => child.slot === slot && statuses.has(child)) ??
    host.appendChild(create('div', { slot }));
  const status = statuses.get(box) ?? { showings: 0 };
  const showing = ++status.showings;
  const fail = (cause: unknown): void => router.report(hookFailed(`The ${slot} view`, cause));
  statuses.set(box, status);
  // A view that rendered again at each commit could cause the next one.
  if (status.info?.screen !== info.screen || status.info.error !== info.error) {
    status.info = info;
    try {
      router.awaitRendering((status.content ??= mount(box, { fail })).update(info), fail);
    } catch (cause) {
      fail(cause);
    }
  }
  // Each commit takes the view away and shows it again, and the component has to live through that.
  return () =>
    queueMicrotask(() => {
      if (status.showings !== showing) return;
      status.content?.remove();
      box.remove();
    });
}
