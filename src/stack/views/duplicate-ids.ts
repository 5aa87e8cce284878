// Screens that are alive together may have the same ids and radio names. Those of covered screens get a suffix, so
// that a label, a `form` attribute or a radio group refers to the top screen.
import { addSuffix, removeSuffix } from '../../features/forms/unsent-input.js';
import { top } from '../../navigator/stack-operations.js';
import { contentSource } from '../../routing/content.js';
import { scopesAt } from '../../routing/enclosing.js';
import { installFeature } from '../../routing/features.js';
import type { Route } from '../../routing/route.js';
import type { Router } from '../../routing/router.js';
import type { View } from '../../routing/view.js';
import { isElement, native } from '../../support/dom.js';

const REFERENCES = ['id', 'form'];
const SUFFIX = /--covered-\d+-/;

/** Each view has a suffix of its own, so that a covered form keeps its controls. */
const suffixes = new WeakMap<View, string>();
let suffixCount = 0;

function suffixOf(view: View): string {
  if (!suffixes.has(view)) suffixes.set(view, `--covered-${suffixCount++}-`);
  return suffixes.get(view)!;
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

/** Runs before new views are inserted, since inserting a checked radio unchecks the others of the same name. */
function separateRadioGroups(router: Router): void {
  for (const tree of treesOf(router)) {
    const radios = [...tree.querySelectorAll<HTMLInputElement>('input[type=radio][name]')];
    const inFront = radios.filter((radio) => {
      const view = (!radio.form || radio.hasAttribute('form')) && viewBehind(radio, router);
      // A form that stays in sight still sends its names.
      if (!view || (radio.form && router.matches.some((match) => match.view === view))) return true;
      if (!SUFFIX.test(radio.name)) addSuffix(radio, 'name', suffixOf(view));
      return false;
    });
    for (const radio of inFront) removeSuffix(radio, 'name', SUFFIX);
  }
}

function separateIds(router: Router): void {
  for (const tree of treesOf(router)) {
    const elements = tree.querySelectorAll('[id], [form]');
    const byId = new Map<string | null, Element[]>();
    for (const element of elements) {
      for (const attribute of REFERENCES) removeSuffix(element, attribute, SUFFIX);
      const { id } = native(element);
      if (id) byId.set(id, [...(byId.get(id) ?? []), element]);
    }
    for (const element of elements) {
      for (const attribute of REFERENCES) {
        const owners = byId.get(native(element).getAttribute(attribute)) ?? [];
        const view = owners.length > 1 && viewBehind(element, router);
        if (!view || owners.every((owner) => viewBehind(owner, router))) continue;
        // A view that is sliding away keeps its ids for the styles that select by them, but not that of its form.
        if (view.active || !view.isVisible || isElement(owners[0]!, 'form'))
          addSuffix(element, attribute, suffixOf(view));
      }
    }
  }
}

const due = new WeakSet<Router>();

/** Call this when a view has been hidden, since its duplicate ids can then get their suffix too. */
export function separateIdsSoon(route: Route): void {
  const router = route.scope?.router;
  if (!router || due.has(router)) return;
  due.add(router);
  queueMicrotask(() => due.delete(router) && separateIds(router));
}

installFeature('duplicate ids', (router) => {
  const hasScrollingViews = (): boolean => router.matches.some(({ view }) => view && view.box !== view.route);
  return {
    beforeCommit: () => hasScrollingViews() && separateRadioGroups(router),
    afterRender: () => hasScrollingViews() && separateIds(router),
  };
});
