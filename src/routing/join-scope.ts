import { composedParent, isElement, native, nextReadyState } from '../support/dom.js';
import { NavError } from '../support/errors.js';
import { keptNodes } from '../support/kept-nodes.js';
import { singleton } from '../support/singletons.js';
import { sleep } from '../support/values.js';
import { afterGracePeriod, isFirstReport } from '../support/warnings.js';
import { reportOn } from './events.js';
import type { Member } from './route.js';
import type { Scope } from './scope.js';

// Elements join the nearest scope a microtask after they connect or change. By then a framework has
// bound their properties, their parents are upgraded, and a move is not mistaken for a removal.

const CONTAINERS = 'nav-root,nav-switch,nav-route,nav-stack,nav-tabs,nav-tab';

interface Queue {
  members: Set<Member>;
  flushed?: Promise<void>;
  affectsMatching?: boolean;
}

const queue = singleton<Queue>('join-queue', { members: new Set() });

/** The elements and controllers that found no root, each with a function that tries again when a scope appears. */
export const orphans = singleton('orphans', new Map<object, () => void>());

/** The elements that are not to join yet, as those of a prerendered page until it is taken over. */
export const heldMembers = singleton('held-members', new Set<Member>());

/** What each subscriber to a context does when its element may have come under another route or root. */
export const contextWatchers = singleton('context-watchers', new Set<() => void>());

export function notifyContextWatchers(): void {
  for (const watcher of contextWatchers) watcher();
}

export function joinSoon(member: Member): void {
  queue.members.add(member);
  queue.affectsMatching ||= member.affectsMatching;
  queue.flushed ??= Promise.resolve().then(flush);
}

/** Resolves when the queued elements have joined their scopes. Returns `undefined` if none are queued. */
export function joining(): Promise<void> | undefined {
  return queue.flushed;
}

/** Resolves when all routes are parsed, upgraded and joined. Returns `undefined` if they already are. */
export function pendingRoutes(): Promise<unknown> | undefined {
  if (document.readyState !== 'loading') return queue.affectsMatching ? queue.flushed : undefined;
  return nextReadyState();
}

export function scopeOf(node: Node): Scope | undefined {
  return native(node as Partial<Member>).innerScope;
}

/** The nearest scope above `element`, or the tag of a container that has to be defined first. In a kept view, `null`. */
function scopeAbove(element: Element): Scope | string | null | undefined {
  if (keptNodes.has(element)) return null;
  // Most routes are direct children of their scope's element, and reading `assignedSlot` is slow.
  const { parentNode } = element;
  for (
    let node = scopeOf(parentNode!) ? (parentNode as Node) : composedParent(element);
    node;
    node = composedParent(node)
  ) {
    const scope = scopeOf(node);
    if (scope) return scope;
    if (keptNodes.has(node)) return null;
    if (isElement(node, CONTAINERS)) return node.localName;
  }
  return undefined;
}

/** A scope has appeared, which the elements that found none may be inside. */
export function retryOrphans(): void {
  for (const retry of [...orphans.values()]) retry();
}

/** In a shadow root, a slot can bring elements into the scope of `host`, or take them out, while they stay connected. */
export function followSlots(host: Element): void {
  native(host.getRootNode()).addEventListener('slotchange', onSlotChange);
}

function onSlotChange({ target }: Event): void {
  (target as HTMLSlotElement).assignedElements({ flatten: true }).forEach(rejoinIfMoved);
  retryOrphans();
  notifyContextWatchers();
}

export function rejoinIfMoved(element: Element): void {
  const own = native(element as Member);
  if (own.join && own.isConnected && own.scope !== scopeAbove(own)) joinSoon(own);
  // Whatever is inside a scope stays in it.
  for (const parent of own.innerScope ? [] : [own, own.shadowRoot])
    for (let child = parent?.firstElementChild; child; child = native(child).nextElementSibling)
      rejoinIfMoved(child);
}

function flush(): void {
  const members = [...queue.members];
  queue.members.clear();
  queue.flushed = undefined;
  queue.affectsMatching = false;
  // A unit test's DOM removes all elements as it closes, and its globals have gone by now.
  if (!globalThis.document) return;

  const changed = new Set<Scope | undefined>();
  for (const member of members) if (member.affectsMatching) changed.add(member.scope);
  const routers = new Set(Array.from(changed, (scope) => scope?.router));
  for (const member of members) rejoin(member);
  for (const member of members) {
    if (!heldMembers.has(member)) member.joined?.();
    if (member.affectsMatching) changed.add(member.scope);
  }
  for (const scope of changed) routers.add(scope?.router);
  for (const router of routers) void router?.pipeline.navigateInPlace();
}

function rejoin(member: Member): void {
  if (!member.join || heldMembers.has(member)) return;
  const found = member.isConnected ? scopeAbove(member) : null;
  const scope = typeof found === 'string' ? undefined : (found ?? undefined);
  member.unjoin?.();
  if (member.scope && member.scope !== scope) member.left?.();
  member.scope = scope;
  member.unjoin = scope && member.join(scope);
  if (scope || found === null) orphans.delete(member);
  else if (!orphans.has(member)) orphan(member, found as string | undefined);
}

function orphan(member: Member, undefinedTag: string | undefined): void {
  const retry = (): void => joinSoon(member);
  orphans.set(member, retry);
  // `nav-elements/stack` may yet be imported.
  void (undefinedTag ? afterGracePeriod() : sleep(0)).then(() => {
    if (orphans.get(member) !== retry || (undefinedTag && !isFirstReport(undefinedTag))) return;
    const message = undefinedTag
      ? `<${undefinedTag}> is not defined. Load nav-elements/stack or nav-elements.full.min.js.`
      : `<${member.localName}> has no <nav-root>. Put it inside one.`;
    reportOn(member, new NavError('no-root', message));
  });
}
