import 'nav-elements/stack';
import { isAdmin, loadMembers, loadTeam } from '../teams/model';
import { NavRoot, NavRoute } from './adapter';
import { Broken, ColourPicker, Failure, Home, Members, Note, TeamName, User } from './screens';

export function App() {
  return (
    <User.Provider value="Guest">
      <NavRoot>
        <nav>
          <nav-link to="/">Home</nav-link> <nav-link to="/team/red/members">Red</nav-link>{' '}
          <nav-link to="/team/blue/members">Blue</nav-link>{' '}
          <nav-link to="/team/red/settings">Settings</nav-link> <nav-link to="/report">Report</nav-link>{' '}
          <nav-link to="/broken">Broken</nav-link>
        </nav>
        <nav-switch>
          <NavRoute path="/">
            <Home />
          </NavRoute>
          <NavRoute path="team/:team/*" loader={loadTeam}>
            <TeamName />
            <nav-switch>
              <NavRoute
                path="members"
                loader={loadMembers}
                pendingAfter={100}
                pending={<p role="status">Loading…</p>}
                error={<Failure />}
              >
                <Members />
              </NavRoute>
              <NavRoute path="settings" guard={isAdmin}>
                <h2>Settings</h2>
              </NavRoute>
            </nav-switch>
          </NavRoute>
          <NavRoute path="report" load={() => import('./report')} />
          <NavRoute path="broken" error={<Failure />}>
            <Broken />
          </NavRoute>
          <NavRoute path="notes/*">
            <nav-stack transition="none">
              <NavRoute path="">
                <h1>Notes</h1>
                <nav-link to="1">Write</nav-link>
              </NavRoute>
              <NavRoute path="colour" presentation="sheet">
                <ColourPicker />
              </NavRoute>
              <NavRoute path=":id">
                <Note />
              </NavRoute>
            </nav-stack>
          </NavRoute>
        </nav-switch>
      </NavRoot>
    </User.Provider>
  );
}
