<script setup lang="ts">
import { ArrowRight, PackageOpen, ShoppingBag } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import { useLive } from '../../shell/live.ts'
import { countsByGood } from '../../till/cart/counts.ts'
import { useCounter } from '../../till/counter.ts'
import { openDialog } from '../../till/dialogs/queue.ts'
import TileGrid from '../../till/parts/TileGrid.vue'
import type { Good, Order } from '../../till/views.ts'
import BaseButton from '../../ui/BaseButton.vue'
import BusySpinner from '../../ui/BusySpinner.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import { countOf } from '../count.ts'
import ItemDialog from '../dialogs/ItemDialog.vue'
import ActionBar from '../parts/ActionBar.vue'
import SectionList from './SectionList.vue'

const { order, sections } = defineProps<{ order: Order; sections: Output<'kiosk.menu'>['sections'] }>()
const emit = defineEmits<{ review: [] }>()
const counter = useCounter()
const format = useFormat()

const chosen = ref<string>()
const { data: goods } = useLive('kiosk.goods', () => ({ section: chosen.value }), ['catalog', 'settings'])
const title = computed(() => sections.find(({ id }) => id === chosen.value)?.name ?? t('kiosk.menu.first'))
const hasPictures = computed(() => goods.value?.some(({ picture }) => picture))
const counts = computed(() => countsByGood(order.lines))
const items = computed(() => countOf(order))

const shelf = useTemplateRef('shelf')
watch(chosen, () => shelf.value?.scrollTo(0, 0))

function pick(good: Good): void {
  if (good.optionGroups.length > 0) openDialog(ItemDialog, { good })
  else void counter.act((give) => give('order.add', { good: good.id }))
}
</script>

<template>
  <div class="menu-screen">
    <SectionList v-if="sections.length" v-model="chosen" :sections />
    <section ref="shelf" class="goods" :class="{ plain: !hasPictures }" :aria-label="t('till.items')">
      <h1>{{ title }}</h1>
      <BusySpinner v-if="!goods" :size="40" />
      <TileGrid v-else-if="goods.length" class="tiles" :goods :counts @pick="pick" />
      <EmptyState v-else :icon="PackageOpen" :title="t('kiosk.menu.none')" :text="t('kiosk.menu.noneText')" />
    </section>
  </div>
  <ActionBar>
    <div class="so-far" role="status" :aria-label="t('kiosk.basket.title')">
      <span :key="items" class="bag"><ShoppingBag aria-hidden="true" /></span>
      <p>
        <span class="muted">{{ t('kiosk.menu.items', items) }}</span>
        <strong class="figures">{{ format.amount(order.total) }}</strong>
      </p>
    </div>
    <BaseButton variant="primary" size="xl" :disabled="!items" @click="emit('review')">
      {{ t('kiosk.menu.review') }} <ArrowRight aria-hidden="true" />
    </BaseButton>
  </ActionBar>
</template>

<style scoped>
.menu-screen {
  display: flex;
  flex: 1;
  min-height: 0;
}

.goods {
  --tile-width: 11rem;
  --tile-picture: 9.5rem;
  --tile-text: var(--text-md);
  display: grid;
  flex: 1;
  grid-auto-rows: max-content;
  gap: var(--space-4);
  padding: var(--space-5);
  overflow-y: auto;
  scrollbar-width: thin;
}

.plain {
  --tile-picture: 4rem;
}

/* Of a section's two hundred tiles, only those in view are laid out. */
.tiles > :deep(*) {
  content-visibility: auto;
  contain-intrinsic-block-size: auto 14rem;
}

.tiles :deep(:is(.name, .price)) {
  margin-inline: var(--space-4);
}

/* Nobody can hover here to read the rest. */
.tiles :deep(.name) {
  -webkit-line-clamp: 5;
}

.tiles :deep(.price) {
  margin-bottom: var(--space-3);
}

.so-far {
  display: flex;
  align-items: center;
  gap: var(--space-4);
}

.bag {
  display: grid;
  place-items: center;
  width: 4rem;
  height: 4rem;
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
  animation: catch var(--gentle);
}

.bag svg {
  width: 45%;
  height: 45%;
}

.so-far p {
  display: grid;
  line-height: 1.2;
}

.so-far strong {
  font-size: var(--text-2xl);
}

@keyframes catch {
  from {
    scale: 1.3;
  }
}
</style>
