<script setup lang="ts">
import PageHeader from '../ui/PageHeader.vue'

defineProps<{
  title: string
  description?: string
  /** For a table or charts, rather than a form. */ wide?: boolean
}>()
</script>

<template>
  <div class="page" :class="{ wide }">
    <PageHeader :title :description>
      <template v-if="$slots.before" #before><slot name="before" /></template>
      <template v-if="$slots.actions" #actions><slot name="actions" /></template>
    </PageHeader>
    <slot />
  </div>
</template>

<style scoped>
.page {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: var(--space-5);
  max-width: 51.25rem;
  padding: var(--space-5) var(--space-6) var(--space-7);
}

.wide {
  max-width: 87.5rem;
  margin-inline: auto;
}
</style>
