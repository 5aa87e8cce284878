<script setup lang="ts">
import { useNavigator, useRoute } from 'nav-elements/vue';
import { inject, onUnmounted, ref } from 'vue';
import { confirmLeaving, countOpenNote, notePage } from '../teams/model';

const nav = useNavigator();
const route = useRoute(notePage);
const user = inject<string>('user');
const text = ref('');
const colour = ref('no');

onUnmounted(countOpenNote());
onUnmounted(nav.value.beforeLeave(confirmLeaving(() => text.value !== '')));

async function pickColour() {
  const picked = await nav.value.present<string>('/notes/colour');
  if (picked) colour.value = picked;
}
</script>

<template>
  <h1>Note {{ route.params.id }}</h1>
  <h2>By {{ user }}, in {{ colour }} colour</h2>
  <input v-model="text" aria-label="Text" />
  <button @click="pickColour">Colour</button>
  <nav-link :to="notePage.to({ id: Number(route.params.id) + 1 })">Next</nav-link>
</template>
