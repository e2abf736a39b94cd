<script setup lang="ts">
import { computed } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import { methodLabel } from '../../methods/methods.ts'
import { lineName } from '../../receipt/words.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import DataTable from '../parts/DataTable.vue'
import SaleStatus from './SaleStatus.vue'

const { rows } = defineProps<{ rows: Output<'sales.list'>; current?: string }>()

const format = useFormat()
const dates = computed(() => rows.map(({ at }) => format.date(at)))

function goods({ largest, lines }: (typeof rows)[number]): string {
  const names = largest.map(lineName)
  const named = names.join(', ') || t('receipt.tip')
  return lines > names.length ? t('sales.andMore', { names: named, count: lines - names.length }) : named
}
</script>

<template>
  <DataTable
    :headings="['receipt', 'items', 'status', 'total'].map((name) => t(`sales.column.${name}`))"
    :numbers="1"
  >
    <template v-for="(sale, index) in rows" :key="sale.id">
      <tr v-if="dates[index] !== dates[index - 1]">
        <td colspan="4" class="day">{{ dates[index] }}</td>
      </tr>
      <tr :aria-current="sale.id === current">
        <td class="receipt">
          <RouterLink class="row-link" :to="`/sales/${sale.id}`">{{ sale.number }}</RouterLink>
          <small class="muted">{{ format.time(sale.at) }}</small>
        </td>
        <td class="fill">
          <p class="truncate">{{ goods(sale) }}</p>
          <small class="muted truncate">{{ sale.methods.map(methodLabel).join(', ') }}</small>
        </td>
        <td><SaleStatus :status="sale.status" :is-return="sale.returns !== null" /></td>
        <td class="number">{{ format.amount(sale.total) }}</td>
      </tr>
    </template>
  </DataTable>
</template>

<style scoped>
.receipt {
  white-space: nowrap;
}

/* The list shares a small screen with the receipt. */
.table :deep(:is(th, td):not(:first-child)) {
  padding-inline-start: 0;
}

.table .day {
  height: auto;
  padding-block: var(--space-1);
  background: var(--sunken);
  color: var(--ink-soft);
  font-size: var(--text-sm);
  font-weight: var(--medium);
}
</style>
