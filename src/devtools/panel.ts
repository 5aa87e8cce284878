import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { dataPage } from './data-page.js';
import { likelyMistakes } from './likely-mistakes.js';
import { logPage } from './log-page.js';
import { panelStyles } from './panel-styles.js';
import type { Recorder } from './recorder.js';
import { routesPage } from './routes-page.js';
import { stackPage } from './stack-page.js';

const PAGES = ['Routes', 'Stack', 'Navigations', 'Data', 'Mistakes'] as const;

/** The corner button and what it opens. While it is closed, it reads nothing of the app. */
export class InspectorPanel extends LitElement {
  static override styles = panelStyles;

  recorder: Recorder | undefined;
  #isOpen = false;
  #page: (typeof PAGES)[number] = 'Routes';
  #address = '';

  protected override render(): TemplateResult {
    return html`
      <button
        class="corner"
        aria-label="Router inspector"
        aria-expanded=${this.#isOpen}
        @click=${this.#toggle}
        @keydown=${this.#onKeyDown}
      >
        <svg
          viewBox="0 0 20 20"
          width="20"
          height="20"
          fill="none"
          stroke="currentColor"
          stroke-width="1.7"
          aria-hidden="true"
        >
          <circle cx="5" cy="15" r="2.5" />
          <circle cx="15" cy="5" r="2.5" />
          <path d="M5 12.5c0-5 10 0 10-5" />
        </svg>
      </button>
      ${this.#isOpen && this.recorder ? this.#panel(this.recorder) : nothing}
    `;
  }

  #panel(recorder: Recorder): TemplateResult {
    const tab = (page: (typeof PAGES)[number]): TemplateResult =>
      html`<button
        role="tab"
        aria-selected=${page === this.#page}
        tabindex=${page === this.#page ? 0 : -1}
        @click=${() => this.#show(page)}
      >
        ${page}
      </button>`;
    return html`<section aria-label="Router inspector" @keydown=${this.#onKeyDown}>
      <div role="tablist" @keydown=${this.#onTabKey}>${PAGES.map(tab)}</div>
      <div role="tabpanel" aria-label=${this.#page} tabindex="0">${this.#content(recorder)}</div>
    </section>`;
  }

  #content(recorder: Recorder): TemplateResult {
    switch (this.#page) {
      case 'Routes':
        return routesPage(recorder, this.#address, (address) => {
          this.#address = address;
          this.requestUpdate();
        });
      case 'Stack':
        return stackPage(recorder);
      case 'Navigations':
        return logPage(recorder);
      case 'Data':
        return dataPage(recorder);
      case 'Mistakes':
        return mistakesPage(likelyMistakes(recorder.router));
    }
  }

  #show(page: (typeof PAGES)[number]): void {
    this.#page = page;
    this.requestUpdate();
  }

  readonly #toggle = (): void => {
    this.#isOpen = !this.#isOpen;
    this.requestUpdate();
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || !this.#isOpen) return;
    // Otherwise Escape would also close a sheet under the panel.
    event.preventDefault();
    this.#toggle();
    this.renderRoot.querySelector('button')!.focus();
  };

  readonly #onTabKey = ({ key }: KeyboardEvent): void => {
    const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
    if (!step) return;
    const index = (PAGES.indexOf(this.#page) + step + PAGES.length) % PAGES.length;
    this.#show(PAGES[index]!);
    this.renderRoot.querySelectorAll<HTMLElement>('[role=tab]')[index]!.focus();
  };
}

const MAX_MISTAKES = 100;

function mistakesPage(mistakes: string[]): TemplateResult {
  const more = mistakes.length - MAX_MISTAKES;
  return html`<ul class="mistakes">
      ${mistakes.slice(0, MAX_MISTAKES).map((text) => html`<li>${text}</li>`)}
    </ul>
    <p class="muted">
      ${more > 0 ? `And ${more} more.` : mistakes.length ? '' : 'None found in the routes and the content that exists now.'}
    </p>`;
}
