<script setup lang="ts">
import { ChevronLeft, ChevronRight, PackageOpen, Search, SearchX, Upload } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useRouter } from 'vue-router'
import { useLive } from '../../shell/live.ts'
import { onScan } from '../../shell/scans.ts'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import SelectField from '../../ui/SelectField.vue'
import TextField from '../../ui/TextField.vue'
import LoadingState from '../parts/LoadingState.vue'
import type { Good } from './goods.ts'
import GoodsTable from './GoodsTable.vue'
import ItemsFrame from './ItemsFrame.vue'
import { useItemList } from './list.ts'
import StockDialog from './StockDialog.vue'

const PAGE = 50
const LOW_NAMED = 3

const router = useRouter()
const list = useItemList()
const filter = computed(() => ({ text: list.text, category: list.category || undefined, show: list.show }))
const { data: page, error } = useLive(
  'catalog.list',
  () => ({ ...filter.value, after: list.pages.at(-1), limit: PAGE }),
  ['catalog', 'sales'],
)
// Not asked again for each sale: where little is low, the till looks through every item.
const { data: low } = useLive('catalog.list', { show: 'low', limit: LOW_NAMED }, ['catalog'])
const { data: categories } = useLive('catalog.categories', {}, ['catalog'])
const counting = ref<Good>()

const categoryOptions = computed(() => [
  { value: '', label: t('items.list.allCategories') },
  ...(categories.value ?? []).map(({ id, name }) => ({ value: id, label: name })),
])
const shows = computed(() =>
  (['active', 'low', 'archived'] as const).map((value) => ({ value, label: t(`items.list.show.${value}`) })),
)
const lowNames = computed(() => low.value?.goods.map(({ name }) => name).join(', '))
const typedBarcode = computed(() => /^\d{6,}$/.exec(list.text.trim())?.[0])

const filters = useTemplateRef('filters')

watch(filter, () => (list.pages = []), { flush: 'sync' })
watch(
  () => list.pages.length,
  () => filters.value?.scrollIntoView({ block: 'end' }),
)
// The chosen category may have been removed since.
watch(categories, (all) => all?.some(({ id }) => id === list.category) || (list.category = ''))
onScan((code) => counting.value || list.$patch({ text: code.slice(0, 200), category: '', show: 'active' }))
</script>

<template>
  <ItemsFrame>
    <div ref="filters" class="filters">
      <TextField
        v-model="list.text"
        type="search"
        :icon="Search"
        :label="t('items.list.search')"
        :placeholder="t('items.list.search')"
        maxlength="200"
        hide-label
      />
      <SelectField
        v-model="list.category"
        :label="t('items.field.category')"
        :options="categoryOptions"
        hide-label
      />
      <SegmentedControl v-model="list.show" :label="t('items.list.show.label')" :options="shows" />
    </div>
    <NoticeBanner v-if="lowNames && list.show === 'active' && !list.text" tone="warning">
      {{ t(low?.next ? 'items.list.lowMore' : 'items.list.low', { names: lowNames }) }}
      <template #actions>
        <BaseButton @click="list.$patch({ show: 'low', category: '' })">{{
          t('items.list.showLow')
        }}</BaseButton>
      </template>
    </NoticeBanner>

    <LoadingState v-if="!page || error" :error />
    <SectionCard v-else flush>
      <GoodsTable v-if="page.goods.length" :goods="page.goods" @count="counting = $event" />
      <EmptyState
        v-else-if="list.text || list.category"
        :icon="SearchX"
        :title="t('items.list.noMatch')"
        :text="t('items.list.noMatchText')"
      >
        <BaseButton
          v-if="typedBarcode"
          @click="router.push({ path: '/items/new', query: { code: typedBarcode } })"
        >
          {{ t('items.list.addWithCode') }}
        </BaseButton>
      </EmptyState>
      <EmptyState
        v-else
        :icon="PackageOpen"
        :title="t(`items.list.empty.${list.show}`)"
        :text="t(`items.list.emptyText.${list.show}`)"
      >
        <BaseButton
          v-if="list.show === 'active'"
          variant="primary"
          :icon="Upload"
          @click="router.push('/items/import')"
        >
          {{ t('items.import.title') }}
        </BaseButton>
      </EmptyState>
    </SectionCard>

    <p v-if="list.text && page?.goods.length === PAGE" class="muted">
      {{ t('items.list.bestOnly', { count: PAGE }) }}
    </p>
    <div v-if="page?.next || list.pages.length" class="pager">
      <BaseButton :icon="ChevronLeft" :disabled="!list.pages.length" @click="list.pages.pop()">{{
        t('items.list.previous')
      }}</BaseButton>
      <span class="muted figures">{{ t('items.list.page', { page: list.pages.length + 1 }) }}</span>
      <BaseButton
        :icon="ChevronRight"
        :disabled="!page?.next"
        @click="page?.next && list.turnTo(page.next)"
        >{{ t('items.list.next') }}</BaseButton
      >
    </div>
    <StockDialog v-if="counting" :good="counting" @close="counting = undefined" />
  </ItemsFrame>
</template>

<style scoped>
.filters {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 13.5rem max-content;
  align-items: center;
  gap: var(--space-3);
}

.pager {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: var(--space-4);
}
</style>
