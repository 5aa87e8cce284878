<script setup lang="ts">
import { useNavigator } from 'nav-elements/vue';

const nav = useNavigator();
</script>

<template>
  <h1>Colours</h1>
  <button @click="nav.dismiss('green')">Green</button>
</template>
