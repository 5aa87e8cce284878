import { html, type TemplateResult } from 'lit';
import type { Screen } from '../navigator/screen.js';
import { indexOfScreen, isModal, top } from '../navigator/stack-operations.js';
import type { Recorder } from './recorder.js';

/** The stack, each tab's stack and history, as rows of buttons that go there. */
export function stackPage({ router: { root, pipeline } }: Recorder): TemplateResult {
  const { navigator } = root;
  const { stack, history } = pipeline;
  const { entries, index, first, last } = history.timeline;
  const card = (text: string, isHere: boolean, go: () => unknown): TemplateResult =>
    html`<li><button aria-current=${isHere} @click=${go}>${text}</button></li>`;
  const row = (label: string, cards: TemplateResult[]): TemplateResult =>
    html`<b>${label}</b>
      <ol class="cards" aria-label=${label}>
        ${cards}
      </ol>`;
  const screenCard = (screen: Screen): TemplateResult =>
    card(
      screen.address + (isModal(screen) ? ` (${screen.presentation})` : ''),
      screen.key === top(stack).key,
      () =>
        indexOfScreen(stack, screen) < 0
          ? navigator.navigate(screen.address)
          : navigator.pop(stack.length - 1 - indexOfScreen(stack, screen)),
    );
  const entryCard = (at: number): TemplateResult =>
    card(entries.get(at)?.stack?.at(-1)!.address ?? 'before the reload', at === index, () =>
      pipeline.traverse(at - index),
    );

  return html`
    ${row('Stack', stack.map(screenCard))}
    ${Array.from(history.tabs, ([key, screens]) => row(`Tab ${key.slice(key.indexOf(' ') + 1)}`, screens.map(screenCard)))}
    ${row(
      'History',
      Array.from({ length: last - first + 1 }, (_, offset) => entryCard(first + offset)),
    )}
  `;
}
