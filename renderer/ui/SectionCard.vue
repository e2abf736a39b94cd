<script setup lang="ts">
defineProps<{
  title?: string
  description?: string
  /** For a table or list that runs to the card's edges. */
  flush?: boolean
}>()
</script>

<template>
  <section class="section-card" :class="{ flush }">
    <header v-if="title">
      <div class="words">
        <h2>{{ title }}</h2>
        <p v-if="description" class="muted">{{ description }}</p>
      </div>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
.section-card {
  --inset: clamp(var(--space-4), 3vw, var(--space-5));
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: var(--space-4);
  padding: var(--inset);
  border: 1px solid var(--line);
  border-radius: var(--radius-lg);
  background: var(--surface);
  box-shadow: var(--shadow);
}

header {
  display: flex;
  align-items: center;
  gap: var(--space-4);
}

.words {
  display: grid;
  flex: 1;
  gap: var(--space-1);
}

.words p {
  font-size: var(--text-sm);
}

.flush {
  gap: 0;
  padding: 0;
  overflow: clip;
}

.flush > header {
  padding: var(--space-4) var(--inset);
}
</style>
