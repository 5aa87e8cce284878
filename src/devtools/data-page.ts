import { html, type TemplateResult } from 'lit';
import type { Match } from '../routing/match.js';
import { describeValue } from './describe-value.js';
import type { Recorder } from './recorder.js';

/** What each active route knows. */
export function dataPage({ router: { matches } }: Recorder): TemplateResult {
  const section = ({ route, info }: Match): TemplateResult => {
    const { params, search, data, error } = info;
    const { as: name, optional } = route;
    const fields: [string, unknown][] = [
      ['params', params],
      ['search', search],
    ];
    if (!error || optional) fields.push([name ? `data, as ${name}` : 'data', data]);
    if (error) fields.push(['error', error]);
    return html`<b><code>${route.patternText === '' ? '""' : (route.patternText ?? '*')}</code></b>
      <dl>
        ${fields.map(
          ([name, value]) =>
            html`<dt>${name}</dt>
              <dd>${describeValue(value)}</dd>`,
        )}
      </dl>`;
  };
  const active = matches.filter(({ view }) => view.active);
  return active.length ? html`${active.map(section)}` : html`<p class="muted">No route is active.</p>`;
}
