// Elements join the nearest scope a microtask after they connect or change. By then a framework has
// bound their properties, their parents are upgraded, and a move is not mistaken for a removal.
import { composedParent } from '../page/dom.js';
import { NavError } from '../path/errors.js';
import { shared } from '../path/shared.js';
import type { NavElement } from './base.js';
import { reportOn } from './events.js';
import type { Scope } from './scope.js';

/** How long to wait for `nav-elements/stack`, which may be imported later. */
const DEFINITION_MS = 5000;

const queue = shared('queue', {
  members: new Set<NavElement>(),
  flushed: undefined as Promise<void> | undefined,
  affectsMatching: false,
});

/** Retries of what found no root, for when a scope appears. */
export const orphans = shared('orphans', new Map<object, () => void>());

export function enqueue(member: NavElement): void {
  queue.members.add(member);
  queue.affectsMatching ||= member.affectsMatching;
  queue.flushed ??= Promise.resolve().then(flush);
}

/** Resolves when the waiting elements have joined. Nothing if there are none. */
export function joining(): Promise<void> | undefined {
  return queue.flushed;
}

/** Resolves when the routes are all known: parsed, upgraded and joined. Nothing if they are. */
export function gathering(): Promise<unknown> | undefined {
  if (document.readyState !== 'loading') return queue.affectsMatching ? queue.flushed : undefined;
  return new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }));
}

export function scopeOf(node: Node): Scope | undefined {
  return (node as Partial<NavElement>).navScope;
}

/** The nearest scope above `element`, or the tag of a container that has to be defined first. */
function scopeAbove(element: Element): Scope | string | undefined {
  const direct = scopeOf(element.parentNode!);
  if (direct) return direct;
  for (let node = composedParent(element); node; node = composedParent(node)) {
    const scope = scopeOf(node);
    if (scope) return scope;
    if (/^NAV-(ROOT|SWITCH|ROUTE|STACK|TABS?)$/.test(node.nodeName)) return (node as Element).localName;
  }
  return undefined;
}

/** A scope has appeared. Elements that found none may be inside it, as may those that its slots show. */
export function adoptInto(host: Element): void {
  for (const retry of [...orphans.values()]) retry();
  if (!(host.getRootNode() instanceof ShadowRoot)) return;
  for (const slot of host.querySelectorAll('slot')) {
    for (const child of slot.assignedElements({ flatten: true })) {
      for (const element of [child, ...child.querySelectorAll('*')])
        if ('unjoin' in element) enqueue(element as NavElement);
    }
  }
}

function flush(): void {
  const members = [...queue.members];
  queue.members.clear();
  queue.flushed = undefined;
  queue.affectsMatching = false;

  const changed = new Set(members.map((member) => member.affectsMatching && member.home?.stage));
  for (const member of members) rejoin(member);
  for (const member of members) {
    member.joined?.();
    changed.add(member.affectsMatching && member.home?.stage);
  }
  for (const stage of changed) if (stage) stage.invalidate();
}

function rejoin(member: NavElement): void {
  if (!member.join) return;
  const found = member.isConnected ? scopeAbove(member) : undefined;
  const scope = typeof found === 'string' ? undefined : found;
  member.unjoin?.();
  if (member.home && member.home !== scope) member.left?.();
  member.home = scope;
  member.unjoin = scope && member.join(scope);
  if (scope || !member.isConnected) orphans.delete(member);
  else if (!orphans.has(member)) orphan(member, found as string | undefined);
}

function orphan(member: NavElement, undefinedTag: string | undefined): void {
  const retry = (): void => enqueue(member);
  orphans.set(member, retry);
  setTimeout(
    () => {
      if (orphans.get(member) !== retry) return;
      const message = undefinedTag
        ? `<${undefinedTag}> is not defined. Load nav-elements/stack or nav-elements.full.min.js.`
        : `<${member.localName}> has no <nav-root>. Put it inside one.`;
      reportOn(member, new NavError('no-root', message));
    },
    undefinedTag ? DEFINITION_MS : 0,
  );
}
