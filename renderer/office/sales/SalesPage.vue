<script setup lang="ts">
import { ReceiptText, ScanBarcode, Search, SearchX } from '@lucide/vue'
import { computed, reactive } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { attempt, call } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import CheckboxField from '../../ui/CheckboxField.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import PageHeader from '../../ui/PageHeader.vue'
import TextField from '../../ui/TextField.vue'
import DayField from '../parts/DayField.vue'
import { usePaged } from '../parts/paged.ts'
import PagedCard from '../parts/PagedCard.vue'
import SaleDetail from './SaleDetail.vue'
import SalesTable from './SalesTable.vue'

const EVERYTHING = { text: '', day: '', unsettled: false }

const [route, router] = [useRoute(), useRouter()]
const filter = reactive({ ...EVERYTHING })
const wanted = computed(() => ({
  text: filter.text.trim(),
  day: filter.day || undefined,
  unsettled: filter.unsettled,
}))
const list = usePaged(
  () => wanted.value,
  (input) => call('sales.list', input),
  ['sales'],
)

const isFiltered = computed(() => filter.text || filter.day || filter.unsettled)
const chosen = computed(() => route.params.id?.toString())

// Asked afresh, because Enter can come before the list has caught up with the typing.
async function openFirst(): Promise<void> {
  const [sale] = (await attempt('sales.list', { ...wanted.value, limit: 1 })) ?? []
  if (sale) await router.push(`/sales/${sale.id}`)
}
</script>

<template>
  <div class="sales">
    <div class="list">
      <PageHeader :title="t('sales.title')">
        <template #actions
          ><CheckboxField v-model="filter.unsettled" :label="t('sales.unsettled')"
        /></template>
      </PageHeader>
      <div class="filters">
        <TextField
          v-model="filter.text"
          type="search"
          hide-label
          maxlength="64"
          :icon="Search"
          :label="t('sales.find')"
          :placeholder="t('sales.find')"
          @keydown.enter="openFirst"
        />
        <DayField v-model="filter.day" hide-label :label="t('sales.day')" />
      </div>
      <PagedCard :list>
        <template #default="{ rows }"><SalesTable :rows :current="chosen" /></template>
        <template #empty>
          <EmptyState
            v-if="isFiltered"
            :icon="SearchX"
            :title="t('sales.noMatch.title')"
            :text="t('sales.noMatch.text')"
          >
            <BaseButton @click="Object.assign(filter, EVERYTHING)">{{ t('sales.noMatch.clear') }}</BaseButton>
          </EmptyState>
          <EmptyState
            v-else
            :icon="ReceiptText"
            :title="t('sales.none.title')"
            :text="t('sales.none.text')"
          />
        </template>
      </PagedCard>
    </div>
    <section class="detail" :aria-label="t('sales.detail')">
      <SaleDetail v-if="chosen" :id="chosen" :key="chosen" />
      <EmptyState
        v-else
        class="nothing"
        :icon="ScanBarcode"
        :title="t('sales.choose.title')"
        :text="t('sales.choose.text')"
      />
    </section>
  </div>
</template>

<style scoped>
.sales {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(22rem, 31vw, 28rem);
  height: 100%;
}

.list {
  position: relative;
  display: grid;
  grid-auto-rows: max-content;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-4);
  padding: var(--space-5) clamp(var(--space-4), 2.4vw, var(--space-6));
  overflow: auto;
}

.filters {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 11rem;
  gap: var(--space-2);
}

.detail {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  border-left: 1px solid var(--line);
  background: var(--sunken);
}

.nothing {
  --sunken: var(--surface);
  align-self: center;
}
</style>
