<script setup>
import { useRoute } from 'nav-elements/vue';

const route = useRoute();
</script>

<template>
  <h1>User {{ route.value }}</h1>
</template>
