import { NavElement } from '../elements/base-element.js';
import type { Scope } from '../routing/scope.js';
import type { ScrollingView } from '../stack/views/scrolling-view.js';
import { css, styledShadow } from '../support/styles.js';
import type { InspectorPanel } from './panel.js';
import { recorderOf } from './recorder.js';

const styles = css`
  :host {
    display: contents;
  }
`;

/**
 * A corner button that opens an inspector for the root that it is in.
 *
 * @tag nav-devtools
 */
export class NavDevtoolsElement extends NavElement {
  readonly #panel = Object.assign(document.createElement('nav-devtools-panel') as InspectorPanel, {
    popover: 'manual',
  });
  #frame = 0;

  constructor() {
    super();
    styledShadow(this, styles);
  }

  /** @internal */
  override get affectsMatching(): boolean {
    return false;
  }

  /** @internal */
  override join(scope: Scope): () => void {
    // The root gets a new router whenever its navigator or history changes, so each update looks the router up.
    const unwatch = scope.watch(this.#updateSoon);
    this.#updateSoon();
    return () => {
      unwatch();
      this.#updateSoon();
    };
  }

  readonly #updateSoon = (): void => {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#update());
  };

  #update(): void {
    const panel = this.#panel;
    const router = this.scope?.router;
    panel.recorder?.listeners.delete(this.#updateSoon);
    panel.recorder = recorderOf(router);
    panel.recorder?.listeners.add(this.#updateSoon);
    panel.requestUpdate();
    if (!router) return panel.remove();

    // Everything outside an open sheet is inert, so the panel moves into the sheet's dialog.
    const dialogs = router.matches.flatMap(
      ({ view }) => (view as ScrollingView | undefined)?.modal?.dialog ?? [],
    );
    const parent = dialogs.findLast(({ open }) => open) ?? this.shadowRoot!;
    if (panel.parentNode !== parent) parent.append(panel);
    if (!panel.matches(':popover-open')) panel.showPopover();
  }
}
