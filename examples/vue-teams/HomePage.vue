<script setup lang="ts">
import { useNavigator } from 'nav-elements/vue';

const nav = useNavigator();
</script>

<template>
  <h1>Home</h1>
  <button @click="nav.navigate('/notes')">Open notes</button>
</template>
