import { html, LitElement } from 'lit';
import { customElement } from 'lit/decorators.js';

@customElement('report-page')
export class ReportPage extends LitElement {
  render() {
    return html`<h1>Report</h1>`;
  }
}
