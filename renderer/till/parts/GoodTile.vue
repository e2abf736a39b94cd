<script setup lang="ts">
import { computed } from 'vue'
import { unitPrice } from '../../receipt/words.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import type { Good } from '../views.ts'

const { good } = defineProps<{
  good: Good
  /** How many are in the cart. */
  count?: string
  /** The one that Enter would add. */
  highlighted?: boolean
}>()
const emit = defineEmits<{ pick: [] }>()
const format = useFormat()

const initials = computed(() =>
  good.name
    .match(/(?<![\p{L}\p{N}'’])[\p{L}\p{N}]/gu)
    ?.slice(0, 2)
    .join(''),
)
</script>

<template>
  <button
    type="button"
    class="good-tile"
    :class="{ highlighted }"
    :data-tone="good.colour ?? 'stone'"
    :title="good.name"
    @click="emit('pick')"
  >
    <span class="picture" aria-hidden="true">
      <img v-if="good.picture" :src="good.picture" alt="" draggable="false" />
      <span v-else class="initials">{{ initials }}</span>
    </span>
    <span class="name">{{ good.name }}</span>
    <span class="price muted figures">{{
      good.price === null ? t('till.openPrice') : unitPrice(good.price, good.unit)
    }}</span>
    <span v-if="good.stock?.isLow" class="stock">{{
      Number(good.stock.level) > 0
        ? t('till.stock.low', { level: format.quantity(good.stock.level, good.unit) })
        : t('till.stock.out')
    }}</span>
    <span v-if="count" class="count figures" aria-hidden="true">{{ count }}</span>
  </button>
</template>

<style scoped>
.good-tile {
  position: relative;
  display: grid;
  grid-template: auto 1fr auto / minmax(0, 1fr);
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
  font-size: var(--tile-text, var(--text-sm));
  line-height: 1.25;
  text-align: start;
  transition:
    scale var(--quick),
    border-color var(--quick);
  scroll-margin: var(--space-3);
}

@media (hover: hover) {
  .good-tile:hover {
    border-color: var(--tone);
  }
}

.good-tile:active {
  scale: 0.97;
}

.highlighted {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}

.picture {
  display: flex;
  align-items: center;
  justify-content: center;
  height: var(--tile-picture, 5rem);
  background: var(--tone-soft);
}

img {
  width: 100%;
  height: 92%;
  object-fit: contain;
}

.initials {
  color: var(--tone);
  font-size: var(--text-2xl);
  font-weight: var(--bold);
  text-transform: uppercase;
}

.name {
  display: -webkit-box;
  align-self: start;
  margin: var(--space-2) var(--space-2) 0 0.625rem;
  overflow: hidden;
  font-weight: var(--medium);
  overflow-wrap: anywhere;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.price {
  margin: 0.125rem 0.625rem var(--space-2);
}

.stock {
  position: absolute;
  top: 0.375rem;
  left: 0.375rem;
  padding: 0.125rem 0.4375rem;
  border-radius: var(--radius-full);
  background: var(--surface);
  color: var(--warning);
  font-size: var(--text-xs);
  font-weight: var(--medium);
}

.count {
  position: absolute;
  top: 0.375rem;
  right: 0.375rem;
  min-width: 1.7em;
  padding: 0 0.4em;
  border-radius: var(--radius-full);
  background: var(--accent);
  color: var(--on-accent);
  font-weight: var(--bold);
  line-height: 1.7;
  text-align: center;
}
</style>
