<script setup lang="ts">
import { PackageOpen, ScanLine, SearchX } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { useRouter } from 'vue-router'
import { useLive } from '../../shell/live.ts'
import { useShop } from '../../shell/shop.ts'
import BaseButton from '../../ui/BaseButton.vue'
import BusySpinner from '../../ui/BusySpinner.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import { countsByGood } from '../cart/counts.ts'
import { useCounter } from '../counter.ts'
import { openDialog } from '../dialogs/queue.ts'
import ScanDialog from '../dialogs/ScanDialog.vue'
import CategoryTabs from '../parts/CategoryTabs.vue'
import TileGrid from '../parts/TileGrid.vue'
import { useScanning } from '../scanning.ts'
import type { Good } from '../views.ts'
import { addMatch } from './add.ts'
import { LONGEST_SEARCH, readSearch } from './search.ts'
import SearchField from './SearchField.vue'
import SellTools from './SellTools.vue'

const MOST_TILES = 200
/** About a screenful. Another letter is quicker than scrolling. */
const MOST_HITS = 30

const { active } = defineProps<{ /** False while another screen covers it. */ active: boolean }>()
const counter = useCounter()
const scanning = useScanning()
const shop = useShop()
const router = useRouter()

const typed = ref('')
const category = ref<string>()
const highlighted = ref(0)
const search = computed(() => readSearch(typed.value))
const text = computed(() => search.value.text.slice(0, LONGEST_SEARCH))

const { data: categories } = useLive('catalog.categories', {}, ['catalog'])
const grid = useLive('catalog.grid', () => ({ category: category.value, limit: MOST_TILES }), ['catalog'])
const hits = useLive(
  'catalog.search',
  () => (text.value ? { text: text.value, limit: MOST_HITS } : undefined),
  ['catalog'],
)
const isSearching = computed(() => Boolean(text.value && hits.data.value))
const goods = computed(() => (isSearching.value ? hits : grid).data.value)
const error = computed(() => hits.error.value || grid.error.value)

const counts = computed(() => countsByGood(counter.order?.lines ?? []))

watch(text, () => (highlighted.value = 0))
watch([category, () => active], () => (typed.value = ''))

function pick(good: Good): void {
  const { quantity } = search.value
  typed.value = ''
  void counter.act((give) => addMatch(give, { good, quantity }))
}

function enter(): void {
  // The first hit on screen may still be for the text of a moment ago, so the till is asked again.
  const chosen = highlighted.value > 0 && goods.value?.[highlighted.value]
  if (chosen) pick(chosen)
  else if (text.value) void scanning.enter(search.value.text, search.value.quantity)
}

function move(by: number): void {
  if (goods.value?.[highlighted.value + by]) highlighted.value += by
}
</script>

<template>
  <section class="goods-pane" :aria-label="t('till.items')">
    <h1 class="visually-hidden">{{ t('till.sell') }}</h1>
    <div class="find">
      <SearchField v-if="active" v-model="typed" @enter="enter" @move="move" />
      <BaseButton :icon="ScanLine" shortcut="F10" @click="openDialog(ScanDialog, {})">{{
        t('till.scan.button')
      }}</BaseButton>
    </div>
    <CategoryTabs
      v-if="categories?.length"
      v-model="category"
      class="tabs"
      :categories
      :searching="isSearching"
      @click="typed = ''"
    />

    <div :key="category" class="tiles">
      <NoticeBanner v-if="error" tone="danger">{{ error }}</NoticeBanner>
      <BusySpinner v-else-if="!goods" class="alone" />
      <TileGrid
        v-else-if="goods.length"
        :goods
        :counts
        :highlighted="isSearching ? highlighted : undefined"
        @pick="pick"
      />
      <EmptyState
        v-else-if="isSearching"
        class="alone"
        :icon="SearchX"
        :title="t('till.search.none', { text })"
        :text="t('till.search.noneText')"
      />
      <EmptyState
        v-else
        class="alone"
        :icon="PackageOpen"
        :title="t('till.noItems')"
        :text="t('till.noItemsText')"
      >
        <BaseButton v-if="shop.may('manager')" @click="router.push('/items')">{{
          t('till.addItems')
        }}</BaseButton>
      </EmptyState>
    </div>
    <SellTools v-if="active" />
  </section>
</template>

<style scoped>
.goods-pane {
  display: flex;
  flex-direction: column;
}

.find {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: var(--space-2);
  padding: var(--space-3) var(--space-4) var(--space-2);
}

.tabs {
  flex: none;
  margin: 0 var(--space-4) var(--space-1);
}

.tiles {
  /* So that nothing that happens in the cart paints the tiles again. */
  contain: strict;
  display: grid;
  flex: 1;
  align-items: start;
  min-height: 0;
  padding: var(--space-2) var(--space-4) var(--space-4);
  overflow-y: auto;
  scrollbar-width: thin;
}

.alone {
  place-self: center;
}
</style>
