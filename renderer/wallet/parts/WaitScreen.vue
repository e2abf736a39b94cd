<script setup lang="ts">
import BusySpinner from '../../ui/BusySpinner.vue'
import { t } from '../../ui/i18n.ts'
</script>

<template>
  <main class="screen">
    <h1 class="visually-hidden">{{ t('wallet.name') }}</h1>
    <slot><BusySpinner :size="32" /></slot>
  </main>
</template>

<style scoped>
main {
  align-items: center;
  justify-content: center;
}
</style>
