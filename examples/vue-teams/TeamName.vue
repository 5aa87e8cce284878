<script setup lang="ts">
import { useRoute } from 'nav-elements/vue';
import type { Team } from '../teams/model';

const route = useRoute<{ team: string }, Team>();
</script>

<template>
  <h1>Team {{ route?.data.name }}</h1>
</template>
