<script setup lang="ts">
import { onUnmounted } from 'vue'
import { closeDialog, dialogs } from './queue.ts'

onUnmounted(() => dialogs.splice(0))
</script>

<template>
  <component
    :is="component"
    v-for="{ id, component, props } in dialogs.slice(0, 1)"
    :key="id"
    v-bind="props"
    @close="closeDialog(id)"
  />
</template>
