<script lang="ts">
  import { defineLoader, type RouteInfo } from 'nav-elements';
  import 'nav-elements/stack';
  import { NavRoot, NavRoute } from 'nav-elements/svelte';
  import { setContext } from 'svelte';
  import { isAdmin, loadMembers, loadTeam, outOfOrder, type Team } from '../teams/model';
  import ColourPicker from './ColourPicker.svelte';
  import Home from './Home.svelte';
  import Note from './Note.svelte';

  setContext('user', 'Guest');
  defineLoader('team', loadTeam);
  const teamOf = (route: RouteInfo) => route.parent?.data as Team;
</script>

<NavRoot>
  <nav>
    <nav-link to="/">Home</nav-link>
    <nav-link to="/team/red/members">Red</nav-link>
    <nav-link to="/team/blue/members">Blue</nav-link>
    <nav-link to="/team/red/settings">Settings</nav-link>
    <nav-link to="/report">Report</nav-link>
    <nav-link to="/broken">Broken</nav-link>
  </nav>
  <nav-switch>
    <NavRoute path="/"><Home /></NavRoute>
    <nav-route path="team/:team/*" loader="team">
      <NavRoute>
        {#snippet children(route)}<h1>Team {teamOf(route).name}</h1>{/snippet}
      </NavRoute>
      <nav-switch>
        <NavRoute path="members" loader={loadMembers} pendingAfter={100}>
          {#snippet children(route)}<h2>{route.data.join(', ')}</h2>{/snippet}
          {#snippet pending()}<p role="status">Loading…</p>{/snippet}
          {#snippet error(route)}<p role="alert">{route.error.message}</p>{/snippet}
        </NavRoute>
        <NavRoute path="settings" guard={isAdmin}><h2>Settings</h2></NavRoute>
      </nav-switch>
    </nav-route>
    <NavRoute path="report" load={() => import('./Report.svelte')} />
    <NavRoute path="broken">
      <h1>{outOfOrder()}</h1>
      {#snippet error(route)}<p role="alert">{route.error.message}</p>{/snippet}
    </NavRoute>
    <NavRoute path="notes/*">
      <nav-stack transition="none">
        <NavRoute path="">
          <h1>Notes</h1>
          <nav-link to="1">Write</nav-link>
        </NavRoute>
        <NavRoute path="colour" presentation="sheet"><ColourPicker /></NavRoute>
        <NavRoute path=":id"><Note /></NavRoute>
      </nav-stack>
    </NavRoute>
  </nav-switch>
</NavRoot>
