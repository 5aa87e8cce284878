<script setup lang="ts">
import { NavRoute } from 'nav-elements/vue';

const load = async () => JSON.parse('{}');
</script>

<template>
  <NavRoute path="a" loader="named" keep-alive class="page" @nav-enter="console.log">
    <template #default="{ route }">
      {{
        route.data.title +
        route.params.team +
        route.value.id +
        (route.search.page + 1) +
        route.parent.data.name
      }}
    </template>
    <template #error="{ route }">{{ route.error.message }}</template>
  </NavRoute>
  <NavRoute v-slot="{ route }" path=":id" :loader="load" :guard="({ route }) => !!route.params.team">{{
    route.data.any
  }}</NavRoute>
</template>
