import { html, nothing, type TemplateResult } from 'lit';
import type { Recorder, Recording, Span } from './recorder.js';

/** The latest navigations, newest first. */
export function logPage({ recordings }: Recorder): TemplateResult {
  return recordings.length
    ? html`<ul>
        ${recordings.toReversed().map(entry)}
      </ul>`
    : html`<p class="muted">No navigation yet.</p>`;
}

function entry(recording: Recording): TemplateResult {
  const { action, asked, arrived, redirects, outcome, steps, start } = recording;
  const now = performance.now();
  const total = Math.max(...[recording, ...steps].map(({ end = now }) => end)) - start || 1;
  const lengthOf = ({ start, end = now }: Span): number => end - start;
  const addresses = redirects.length ? [asked, ...redirects.slice(1), arrived] : [arrived ?? asked];
  const bar = (step: Recording['steps'][number]): TemplateResult => {
    const place = `margin-inline-start: ${(100 * (step.start - start)) / total}%; width: ${(100 * lengthOf(step)) / total}%`;
    return html`<div class="step">
      <small>${step.label}</small><span><i .style=${place}></i></span
      ><small>${lengthOf(step).toFixed()} ms</small>
    </div>`;
  };

  return html`<li>
    <code><span class="muted">${action}</span> ${addresses.join(' → ')}</code>
    <small class=${/failed|blocked/.test(outcome?.status ?? '') ? 'bad' : ''}
      >${outcome?.status ?? 'waiting'}, ${lengthOf(recording).toFixed()} ms</small
    >
    ${steps.map(bar)} ${outcome?.error ? html`<p class="bad">${outcome.error.message}</p>` : nothing}
  </li>`;
}
