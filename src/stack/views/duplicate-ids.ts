// Screens that are alive together may have the same ids and radio names. Covered screens stash theirs in data
// attributes, so that a label, a `form` attribute or a radio group refers to the top screen.
import { top } from '../../navigator/stack-operations.js';
import { contentSource } from '../../routing/content.js';
import { scopesAt } from '../../routing/enclosing.js';
import { installFeature } from '../../routing/features.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import type { View } from '../../routing/view.js';
import { native, setAttribute } from '../../support/dom.js';

const STASH_PREFIX = 'data-nav-aside-';

function stashAttribute(element: Element, name: string, standIn?: string): void {
  setAttribute(element, STASH_PREFIX + name, native(element).getAttribute(name));
  setAttribute(element, name, standIn);
}

function restoreAttribute(element: Element, name: string): void {
  setAttribute(element, name, native(element).getAttribute(STASH_PREFIX + name));
  setAttribute(element, STASH_PREFIX + name, null);
}

/**
 * The view that holds `element`, if it is in a stack or tabs and is not the top screen's view. Returns `undefined` for
 * a route's plain children, whose attributes are left alone.
 */
function viewBehind(element: Element, { matches, pipeline }: Router): View | undefined {
  const views = scopesAt(element).flatMap(({ view, host }) => (view?.route === host ? view : []));
  const [view] = views;
  const isTop = matches.some((match) => match.view === view && match.screen.key === top(pipeline.stack).key);
  return isTop ||
    !views.some(({ box, route }) => box !== route) ||
    !views.some(({ route }) => contentSource(route))
    ? undefined
    : view;
}

function treesOf({ matches }: Router): Set<Document | ShadowRoot> {
  return new Set(
    matches
      .map(({ route }) => native(route.getRootNode() as Document | ShadowRoot))
      .filter((tree) => 'getElementById' in tree),
  );
}

let radioGroups = 0;

/** Runs before new views are inserted, since inserting a checked radio unchecks the others of the same name. */
function separateRadioGroups(router: Router): void {
  for (const tree of treesOf(router)) {
    const suffix = ` ${radioGroups++}`;
    const radios = [...tree.querySelectorAll<HTMLInputElement>('input[type=radio][name]')].filter(
      ({ form }) => !form,
    );
    const isStashed = (radio: Element): boolean => radio.hasAttribute(`${STASH_PREFIX}name`);
    const behind = radios.filter((radio) => viewBehind(radio, router));
    for (const radio of behind) if (!isStashed(radio)) stashAttribute(radio, 'name', radio.name + suffix);
    for (const radio of radios)
      if (isStashed(radio) && !behind.includes(radio)) restoreAttribute(radio, 'name');
  }
}

function stashDuplicateIds(router: Router): void {
  for (const tree of treesOf(router)) {
    for (const element of tree.querySelectorAll(`[${STASH_PREFIX}id]`)) restoreAttribute(element, 'id');
    const seen = new Map<string, Element[]>();
    for (const element of tree.querySelectorAll('[id]')) {
      const { id } = native(element);
      seen.set(id, [...(seen.get(id) ?? []), element]);
    }
    for (const duplicates of seen.values()) {
      const behind = duplicates.length > 1 ? duplicates.map((element) => viewBehind(element, router)) : [];
      // A view that is sliding away keeps its ids until it is hidden, so that styles which select by id still apply.
      const mayLoseId = (view: View | undefined): boolean => !!view && (view.active || !view.isVisible);
      if (behind.includes(undefined))
        duplicates
          .filter((_, index) => mayLoseId(behind[index]))
          .forEach((element) => stashAttribute(element, 'id'));
    }
  }
}

const due = new WeakSet<Router>();

/** Call this when a view has been hidden, since its duplicate ids can then be stashed too. */
export function stashDuplicateIdsSoon(route: Route): void {
  const router = route.scope?.router;
  if (!router || due.has(router)) return;
  due.add(router);
  queueMicrotask(() => due.delete(router) && stashDuplicateIds(router));
}

installFeature('duplicate ids', (router) => {
  const hasScrollingViews = (): boolean => router.matches.some(({ view }) => view && view.box !== view.route);
  return {
    beforeCommit: () => hasScrollingViews() && separateRadioGroups(router),
    afterRender: () => hasScrollingViews() && stashDuplicateIds(router),
  };
});
