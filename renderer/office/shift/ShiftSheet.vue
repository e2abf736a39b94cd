<script setup lang="ts">
import FigureList from './FigureList.vue'
import type { Sheet } from './sheet.ts'

defineProps<{ sheet: Sheet; /** With its own heading, for paper. */ headed?: boolean }>()
</script>

<template>
  <article class="sheet" :class="{ headed }">
    <header v-if="headed">
      <h2>{{ sheet.title }}</h2>
      <p>{{ sheet.shop }}</p>
    </header>
    <section v-for="({ title, rows }, index) in sheet.sections" :key="index">
      <h3 v-if="title">{{ title }}</h3>
      <FigureList :rows />
    </section>
  </article>
</template>

<style scoped>
.sheet {
  columns: 18rem;
  column-gap: var(--space-7);
  font-size: var(--text-sm);
}
header,
section {
  padding-bottom: var(--space-4);
  break-inside: avoid;
}
header {
  text-align: center;
}

/* Names and receipt numbers, whose hyphens would be as wide as a digit. */
section:first-of-type :deep(.figures) {
  font-variant-numeric: normal;
}
h3 {
  margin-bottom: var(--space-1);
}
/* What an 80 mm roll can print. */
.headed {
  --line: CanvasText;
  max-width: 72mm;
  color: CanvasText;
  columns: auto;
  font-size: var(--text-xs);
}
</style>
