<script setup lang="ts">
import { computed } from 'vue'
import { attempt } from '../../../shell/till.ts'
import BaseButton from '../../../ui/BaseButton.vue'
import { useFormat } from '../../../ui/format.ts'
import { t } from '../../../ui/i18n.ts'
import SectionCard from '../../../ui/SectionCard.vue'
import DataTable from '../../parts/DataTable.vue'
import { priceText } from '../goods.ts'
import ColumnChoices from './ColumnChoices.vue'
import ProblemList from './ProblemList.vue'
import type { Report, Status } from './upload.ts'

const { status, report } = defineProps<{ status: Status; report: Report }>()
const emit = defineEmits<{ another: [] }>()

const format = useFormat()
const summary = computed(() => {
  const { understanding, outcome } = report
  if (status.step === 'previewing')
    return t('items.import.rereading', { percent: format.percent(String(status.progress)) })
  if (!outcome) return t('items.import.blocked')
  const taxes = outcome.taxes.map(({ name, percent }) => `${name} ${format.percent(percent)}`).join(', ')
  return [
    t(`items.import.format.${understanding.format}`),
    t('items.import.counts', { ...outcome }),
    outcome.archived && t('items.import.archived', outcome.archived),
    taxes && t('items.import.newTaxes', { taxes }),
  ]
    .filter(Boolean)
    .join(' ')
})
</script>

<template>
  <SectionCard>
    <div class="verdict">
      <div>
        <h2 class="truncate">{{ status.fileName }}</h2>
        <p class="muted" role="status">{{ summary }}</p>
      </div>
      <BaseButton @click="emit('another')">{{ t('items.import.another') }}</BaseButton>
      <BaseButton
        variant="primary"
        :disabled="!report.outcome"
        :busy="status.step === 'previewing'"
        @click="attempt('import.run', status.choices)"
      >
        {{ t('items.import.run') }}
      </BaseButton>
    </div>
  </SectionCard>
  <ProblemList :problems="report.problems" />

  <SectionCard v-if="report.sample.length" flush :title="t('items.import.sample')">
    <DataTable
      :headings="
        ['name', 'sku', 'barcode', 'category', 'stock', 'price'].map((name) => t(`items.field.${name}`))
      "
      :numbers="2"
    >
      <tr v-for="(row, index) in report.sample" :key="index">
        <td class="fill wide truncate">{{ row.name }}</td>
        <td class="fill muted truncate">{{ row.sku }}</td>
        <td class="muted figures">
          <p class="barcode truncate">{{ row.barcode }}</p>
        </td>
        <td class="fill muted truncate">{{ row.category }}</td>
        <td class="number">{{ row.stock && format.quantity(row.stock, row.unit) }}</td>
        <td class="number">{{ priceText(row) }}</td>
      </tr>
    </DataTable>
  </SectionCard>
  <ColumnChoices
    :found="report.understanding"
    :choices="status.choices"
    @choose="attempt('import.preview', $event)"
  />
</template>

<style scoped>
.verdict {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-items: center;
  gap: var(--space-3);
}

h2 {
  font-size: var(--text-lg);
}

td {
  --share: 15%;
}

/* Room for the longest that is printed on goods. */
.barcode {
  max-width: 15ch;
}

.wide {
  --share: 36%;
}
</style>
