<script setup>
import 'nav-elements/stack';
import { NavRoot, NavRoute } from 'nav-elements/vue';
import { ref } from 'vue';
import HistoryButtons from './HistoryButtons.vue';
import UserPage from './UserPage.vue';

const extras = ref([]);
const hasMail = ref(true);
const userNumber = ({ params }) => /^\d+$/.test(params.id) && Number(params.id);
</script>

<template>
  <NavRoot>
    <nav-link to="/user/7">User 7</nav-link>
    <nav-link to="/user/8">User 8</nav-link>
    <nav-link to="/user/x">User x</nav-link>
    <nav-link to="/extra">Extra</nav-link>
    <nav-link to="/mail">Mail</nav-link>
    <HistoryButtons />
    <button @click="extras = ['One', 'Two']">Add</button>
    <button @click="extras.reverse()">Reverse</button>
    <button @click="extras = []">Remove</button>

    <nav-switch>
      <NavRoute path="/"><h1>Home</h1></NavRoute>
      <NavRoute path="user/:id" :validator="userNumber"><UserPage /></NavRoute>
      <NavRoute path="secret" :guard="async () => false"><h1>Secret</h1></NavRoute>
      <NavRoute v-for="name in extras" :key="name" path="extra">
        <h1>{{ name }}</h1>
      </NavRoute>
      <NavRoute v-if="hasMail" path="mail/*">
        <nav-stack transition="none">
          <NavRoute path="">
            <h1>Inbox</h1>
            <input aria-label="Search" />
            <nav-link to="1">Open</nav-link>
          </NavRoute>
          <NavRoute path="new" presentation="sheet">
            <h1>New message</h1>
            <button @click="hasMail = false">Unmount</button>
          </NavRoute>
          <NavRoute v-slot="{ route }" path=":id">
            <h1>Message {{ route.params.id }}</h1>
            <nav-link to="../new">Write</nav-link>
          </NavRoute>
        </nav-stack>
      </NavRoute>
      <NavRoute><h1>Not found</h1></NavRoute>
    </nav-switch>
  </NavRoot>
</template>
