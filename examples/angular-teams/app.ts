import { ChangeDetectionStrategy, Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { mountComponent } from 'nav-elements/angular';
import 'nav-elements/stack';
import { isAdmin, loadMembers, loadTeam } from '../teams/model';
import { Broken, ColourPicker, Failure, Home, Loading, Members, Note, TeamName, USER } from './screens';

@Component({
  selector: 'app-root',
  imports: [Home, TeamName],
  providers: [{ provide: USER, useValue: 'Guest' }],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <nav-root>
      <nav>
        <nav-link to="/">Home</nav-link> <nav-link to="/team/red/members">Red</nav-link>
        <nav-link to="/team/blue/members">Blue</nav-link>
        <nav-link to="/team/red/settings">Settings</nav-link> <nav-link to="/report">Report</nav-link>
        <nav-link to="/broken">Broken</nav-link>
      </nav>
      <nav-switch>
        <nav-route path="/"><app-home /></nav-route>
        <nav-route path="team/:team/*" [loader]="loadTeam">
          <app-team-name />
          <nav-switch>
            <nav-route path="members" [loader]="loadMembers" pending-after="100" [mount]="members" />
            <nav-route path="settings" [guard]="isAdmin"><h2>Settings</h2></nav-route>
          </nav-switch>
        </nav-route>
        <nav-route path="report" [mount]="report" />
        <nav-route path="broken" [mount]="broken" />
        <nav-route path="notes/*">
          <nav-stack transition="none">
            <nav-route path="">
              <h1>Notes</h1>
              <nav-link to="1">Write</nav-link>
            </nav-route>
            <nav-route path="colour" presentation="sheet" [mount]="colourPicker" />
            <nav-route path=":id" [mount]="note" />
          </nav-stack>
        </nav-route>
      </nav-switch>
    </nav-root>
  `,
})
export class App {
  loadTeam = loadTeam;
  loadMembers = loadMembers;
  isAdmin = isAdmin;

  members = mountComponent(Members, { pending: Loading, error: Failure });
  report = mountComponent(() => import('./report'));
  broken = mountComponent(Broken, { error: Failure });
  colourPicker = mountComponent(ColourPicker);
  note = mountComponent(Note);
}
