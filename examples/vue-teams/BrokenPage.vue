<script setup lang="ts">
import { outOfOrder } from '../teams/model';
</script>

<template>
  <h1>{{ outOfOrder() }}</h1>
</template>
