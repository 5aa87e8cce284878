<script setup lang="ts">
import { destination } from 'nav-elements';
import { NavRoute } from 'nav-elements/vue';

defineProps<{ text: string }>();
const item = destination('/item/:id');
const loadItem = async () => ({ title: '' });
</script>

<template>
  <nav-link to="/about" />
  <nav-link :to="text" />
  <nav-link :to="`/item/${text}`" />
  <nav-link action="back" />
  <nav-redirect from="old/*" to="/team/*" />
  <!-- @vue-expect-error misspelt -->
  <nav-link to="/abuot" />
  <NavRoute v-slot="{ route }" :path="item" :loader="loadItem">
    {{ route.params.id + route.data.title }}
    <!-- @vue-expect-error the loader gives no such field -->
    <p :title="route.data.name" />
    <!-- @vue-expect-error not in the destination -->
    <p :title="route.params.team" />
  </NavRoute>
</template>
