<script setup lang="ts">
import { computed } from 'vue'
import { t } from '../../ui/i18n.ts'
import type { Order } from '../views.ts'

const { order } = defineProps<{ order: Order }>()
const title = computed(() => order.name ?? t('till.cart.title'))
</script>

<template>
  <section class="side-pane" :aria-label="t('till.cart.title')">
    <header>
      <h2 class="truncate">{{ title }}</h2>
      <slot name="actions" />
    </header>
    <slot />
    <footer>
      <p v-if="order.note" class="note muted truncate">“{{ order.note }}”</p>
      <slot name="footer" />
    </footer>
  </section>
</template>

<style scoped>
.side-pane {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  border-left: 1px solid var(--line);
  background: var(--surface);
}

header {
  display: flex;
  align-items: center;
  min-height: 4rem;
  margin-bottom: var(--space-1);
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  border-bottom: 1px solid var(--line);
}

h2 {
  flex: 1;
}

footer {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4) var(--space-4);
  border-top: 1px solid var(--line);
}

.note {
  font-size: var(--text-sm);
}
</style>
