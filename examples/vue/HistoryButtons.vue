<script setup>
import { useNavigator } from 'nav-elements/vue';

const navigator = useNavigator();
</script>

<template>
  <button :disabled="!navigator.canGoBack" @click="navigator.goBack()">Back</button>
  <button :disabled="!navigator.canGoForward" @click="navigator.goForward()">Forward</button>
</template>
