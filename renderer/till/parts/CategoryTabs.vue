<script setup lang="ts">
import type { Output } from '../../../src/till/contract.ts'
import { t } from '../../ui/i18n.ts'

defineProps<{
  categories: Output<'catalog.categories'>
  /** While a search shows goods from every category, none is pressed. */
  searching?: boolean
}>()
/** Undefined for the quick-sale grid. */
const chosen = defineModel<string>()
</script>

<template>
  <div class="category-tabs" role="group" :aria-label="t('till.categories')">
    <button type="button" :aria-pressed="!searching && !chosen" @click="chosen = undefined">
      {{ t('till.quickSale') }}
    </button>
    <button
      v-for="{ id, name, colour } in categories"
      :key="id"
      type="button"
      :data-tone="colour ?? 'stone'"
      :aria-pressed="!searching && chosen === id"
      @click="chosen = id"
    >
      <span class="dot" /><span class="truncate">{{ name }}</span>
    </button>
  </div>
</template>

<style scoped>
.category-tabs {
  display: flex;
  flex-wrap: wrap;
  /* Two rows and a glimpse of the third, which tells that it scrolls. */
  max-height: calc(2.6 * var(--touch));
  overflow-y: auto;
  mask: linear-gradient(black calc(2.25 * var(--touch)), transparent calc(2.7 * var(--touch)));
  scrollbar-width: thin;
}

button {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
  max-width: 14rem;
  min-height: var(--touch);
  padding: 0 0.875rem;
  border-radius: var(--radius-full);
  font-size: var(--text-sm);
  font-weight: var(--medium);
  outline-offset: -2px;
}

@media (hover: hover) {
  button:hover {
    background: var(--hover);
  }
}

button[aria-pressed='true'] {
  background: var(--ink);
  color: var(--paper);
}

.dot {
  flex: none;
  width: 0.5rem;
  height: 0.5rem;
  border-radius: 50%;
  background: var(--tone);
}

[aria-pressed='true'] .dot {
  background: var(--tone-soft);
}
</style>
