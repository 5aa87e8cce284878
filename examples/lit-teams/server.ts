import { render as renderTemplate } from '@lit-labs/ssr';
import { collectResult } from '@lit-labs/ssr/lib/render-result.js';
import { html } from 'lit';
import './app';

export const render = () => collectResult(renderTemplate(html`<teams-app></teams-app>`));
