import { html, nothing, type TemplateResult } from 'lit';
import type { Matchable, Route } from '../routing/route.js';
import type { Recorder } from './recorder.js';
import { routeTree, tagOf, type TreeNode } from './route-tree.js';

/** Past this many rows, only the active or matching routes and their ancestors are listed. */
const MAX_ROWS = 200;

/** The route tree. It marks the active routes or, if an address is typed in, says why each route matches or not. */
export function routesPage(
  recorder: Recorder,
  address: string,
  onType: (address: string) => void,
): TemplateResult {
  const { router } = recorder;
  const reasons = address.trim() ? recorder.explain(address.trim().replace(/^#/, '')) : undefined;
  const active = new Set(router.matches.flatMap(({ route, view }) => (view?.active ? route.original : [])));
  const isMarked = ({ element }: TreeNode): boolean =>
    (reasons ?? active).has((element as Matchable).original);
  const tree = routeTree(router);
  const shown = new Set(tree.slice(0, MAX_ROWS));
  for (const marked of tree.filter(isMarked))
    for (let node: TreeNode | undefined = marked; node; node = node.parent) shown.add(node);

  function verdictOn(node: TreeNode): [text: string, isTaken: boolean] {
    const route = node.element as Route;
    if (!reasons) return [isMarked(node) ? 'active' : '', isMarked(node)];
    if (reasons.has(route.original)) {
      const reason = reasons.get(route.original);
      return [
        reason ? `passed over: ${reason}` : route.guard ? 'taken, if its guard agrees' : 'taken',
        !reason,
      ];
    }
    let outer = node.parent;
    while (outer && !outer.isRouteOrRedirect) outer = outer.parent;
    return [!outer || verdictOn(outer)[1] ? 'its path does not match' : 'not reached', false];
  }

  function row(node: TreeNode): TemplateResult {
    const { element, isRouteOrRedirect, depth } = node;
    const [verdict, isTaken] = isRouteOrRedirect ? verdictOn(node) : ['', false];
    const { patternText = '*', to } = element as Matchable & { to?: string };
    const label = isRouteOrRedirect
      ? (patternText || '""') + (to === undefined ? '' : ` → ${to}`)
      : tagOf(element);
    return html`<li
      class=${isTaken ? 'on' : isRouteOrRedirect ? '' : 'muted'}
      .style=${`padding-inline-start: ${8 + 14 * depth}px`}
    >
      <code>${label}</code> <small>${verdict}</small>
    </li>`;
  }

  return html`
    <input
      aria-label="An address to try"
      placeholder="Try an address, such as /user/7"
      spellcheck="false"
      .value=${address}
      @input=${({ target }: Event) => onType((target as HTMLInputElement).value)}
    />
    <ul>
      ${tree.filter((node) => shown.has(node)).map(row)}
    </ul>
    ${tree.length > shown.size ? html`<p class="muted">And ${tree.length - shown.size} more. Type an address to see those that match it.</p>` : nothing}
  `;
}
