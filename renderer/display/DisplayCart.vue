<script setup lang="ts">
import { computed } from 'vue'
import CartLine from '../till/parts/CartLine.vue'
import CartTotals from '../till/parts/CartTotals.vue'
import type { Order } from '../till/views.ts'
import { t } from '../ui/i18n.ts'

/** More than the tallest screen holds. */
const MOST_SHOWN = 40

const { order } = defineProps<{ order: Order }>()
// Notes are written for staff.
const lines = computed(() => order.lines.slice(-MOST_SHOWN).map((line) => ({ ...line, note: undefined })))
</script>

<template>
  <section class="display-cart" :aria-label="t('display.cart')">
    <h2>{{ t('display.cart') }}</h2>
    <div class="lines">
      <ul class="list">
        <CartLine v-for="line in lines" :key="line.id" :line />
      </ul>
    </div>
    <CartTotals class="totals" :order />
  </section>
</template>

<style scoped>
.display-cart {
  --text-sm: 1rem;
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  border-left: 1px solid var(--line);
  background: var(--surface);
  font-size: var(--text-lg);
}

h2 {
  padding: var(--space-4) var(--space-5);
  border-bottom: 1px solid var(--line);
  font-size: var(--text-xl);
}

/* Nobody can scroll here, so a long cart loses its oldest lines off the top. */
.lines {
  display: flex;
  flex-direction: column;
  justify-content: flex-end;
  padding-inline: var(--space-4);
  overflow: clip;
}

.list {
  flex: 1 0 auto;
}

.list > li {
  gap: var(--space-4);
}

.totals {
  padding: var(--space-4) var(--space-5) var(--space-5);
  border-top: 1px solid var(--line);
}
</style>
