<script setup lang="ts">
import 'nav-elements/stack';
import { NavRoot, NavRoute } from 'nav-elements/vue';
import { provide } from 'vue';
import { isAdmin, loadMembers, loadTeam } from '../teams/model';
import BrokenPage from './BrokenPage.vue';
import ColourPicker from './ColourPicker.vue';
import HomePage from './HomePage.vue';
import NotePage from './NotePage.vue';
import TeamName from './TeamName.vue';

provide('user', 'Guest');
</script>

<template>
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
      <NavRoute path="/"><HomePage /></NavRoute>
      <NavRoute path="team/:team/*" :loader="loadTeam">
        <TeamName />
        <nav-switch>
          <NavRoute path="members" :loader="loadMembers" :pending-after="100">
            <template #default="{ route }">
              <h2>{{ route.data.join(', ') }}</h2>
            </template>
            <template #pending><p role="status">Loading…</p></template>
            <template #error="{ route }">
              <p role="alert">{{ route.error.message }}</p>
            </template>
          </NavRoute>
          <NavRoute path="settings" :guard="isAdmin"><h2>Settings</h2></NavRoute>
        </nav-switch>
      </NavRoute>
      <NavRoute path="report" :load="() => import('./ReportPage.vue')" />
      <NavRoute path="broken">
        <BrokenPage />
        <template #error="{ route }">
          <p role="alert">{{ route.error.message }}</p>
        </template>
      </NavRoute>
      <NavRoute path="notes/*">
        <nav-stack transition="none">
          <NavRoute path="">
            <h1>Notes</h1>
            <nav-link to="1">Write</nav-link>
          </NavRoute>
          <NavRoute path="colour" presentation="sheet"><ColourPicker /></NavRoute>
          <NavRoute path=":id"><NotePage /></NavRoute>
        </nav-stack>
      </NavRoute>
    </nav-switch>
  </NavRoot>
</template>
