import { provide } from '@lit/context';
import { html, LitElement } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { RouteInfo } from 'nav-elements';
import 'nav-elements/stack';
import { isAdmin, loadMembers, loadTeam, outOfOrder } from '../teams/model';
import { userContext } from './screens';

const members = (route: RouteInfo<object, string[]>) => html`<h2>${route.data.join(', ')}</h2>`;
const broken = () => html`<h1>${outOfOrder()}</h1>`;

@customElement('teams-app')
export class TeamsApp extends LitElement {
  @provide({ context: userContext }) user = 'Guest';

  render() {
    return html`
      <nav-root>
        <nav>
          <nav-link to="/">Home</nav-link> <nav-link to="/team/red/members">Red</nav-link>
          <nav-link to="/team/blue/members">Blue</nav-link>
          <nav-link to="/team/red/settings">Settings</nav-link> <nav-link to="/report">Report</nav-link>
          <nav-link to="/broken">Broken</nav-link>
        </nav>
        <nav-switch>
          <nav-route path="/" element="home-page"></nav-route>
          <nav-route path="team/:team/*" .loader=${loadTeam}>
            <team-name></team-name>
            <nav-switch>
              <nav-route path="members" .loader=${loadMembers} pending-after="100" .view=${members}>
                <template slot="pending"><p role="status">Loading…</p></template>
                <template slot="error"><p role="alert">[[error.message]]</p></template>
              </nav-route>
              <nav-route
                path="settings"
                guard
                .guard=${isAdmin}
                .view=${() => html`<h2>Settings</h2>`}
              ></nav-route>
            </nav-switch>
          </nav-route>
          <nav-route path="report" element="report-page" .load=${() => import('./report')}></nav-route>
          <nav-route path="broken" .view=${broken}>
            <template slot="error"><p role="alert">[[error.message]]</p></template>
          </nav-route>
          <nav-route path="notes/*">
            <nav-stack transition="none">
              <nav-route path="">
                <h1>Notes</h1>
                <nav-link to="1">Write</nav-link>
              </nav-route>
              <nav-route
                path="colour"
                presentation="sheet"
                element="colour-picker"
                page-title="Colours"
              ></nav-route>
              <nav-route path=":id" element="note-page"></nav-route>
            </nav-stack>
          </nav-route>
        </nav-switch>
      </nav-root>
    `;
  }
}
