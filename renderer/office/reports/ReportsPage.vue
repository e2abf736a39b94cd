<script setup lang="ts">
import { ChartColumn, Download } from '@lucide/vue'
import { useThrottleFn } from '@vueuse/core'
import { computed, ref } from 'vue'
import { divideRounded } from '../../../src/money/rounding.ts'
import { onChanged, useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { attempt } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import BusySpinner from '../../ui/BusySpinner.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import SelectField from '../../ui/SelectField.vue'
import { saveFile } from '../parts/save-file.ts'
import PeriodFields from './PeriodFields.vue'
import type { Days } from './periods.ts'
import ReportTables from './ReportTables.vue'
import TimeCharts from './TimeCharts.vue'

const FILE_TYPES = { csv: 'csv', hledger: 'journal' }

const format = useFormat()
const { data: choices, error: choicesError } = useLive('reports.choices', {}, ['shift', 'settings'])
const days = ref<Days>()
const till = ref('')
const range = computed(() => days.value && { ...days.value, till: till.value || undefined })
const { data: report, error, refresh } = useLive('reports.summary', range, [])
// Adding up a year keeps the till busy, and other tills go on selling. So it rests a millisecond for each sale in it.
onChanged(
  ['sales', 'shift'],
  useThrottleFn(refresh, () => report.value?.sales.count ?? 0, true),
)
const isStale = computed(
  () => report.value?.from !== range.value?.from || report.value?.to !== range.value?.to,
)

const description = computed(() => {
  const long = new Intl.DateTimeFormat(format.locale, { dateStyle: 'long', timeZone: 'UTC' })
  return range.value
    ? long.formatRange(Date.parse(range.value.from), Date.parse(range.value.to))
    : t('reports.presets.custom')
})

const tills = computed(() => [
  { value: '', label: t('reports.wholeShop') },
  ...(choices.value?.tills ?? []).map(({ id, prefixes }) => ({
    value: id,
    label: t('reports.tillNamed', { prefixes }),
  })),
])

const headline = computed(() => {
  if (!report.value) return undefined
  const { sales, returns, net, taken, methods, voids, chargebacks, drawer } = report.value
  const figures = [
    sales.count,
    returns.count,
    methods.length,
    voids.count,
    chargebacks.count,
    ...Object.values(drawer),
  ]
  if (figures.every((figure) => figure === 0)) return undefined
  const average = sales.count ? Number(divideRounded(BigInt(sales.total), BigInt(sales.count))) : 0
  return {
    net: format.amount(net),
    sales: format.quantity(String(sales.count)),
    average: format.amount(average),
    totalTaken: format.amount(taken),
  }
})

async function save(kind: keyof typeof FILE_TYPES): Promise<void> {
  if (!range.value) return
  const { from, to } = range.value
  const text = await attempt('reports.export', { ...range.value, format: kind })
  if (text === undefined) return
  // Without a byte order mark, Excel misreads accents.
  saveFile(`books-${from}-${to}.${FILE_TYPES[kind]}`, new Blob([kind === 'csv' ? '\ufeff' : '', text]))
}
</script>

<template>
  <OfficePage :title="t('reports.title')" :description wide>
    <template #actions>
      <BaseButton
        v-for="(_, kind) in FILE_TYPES"
        :key="kind"
        :icon="Download"
        :disabled="!range"
        @click="save(kind)"
      >
        {{ t(`reports.export.${kind}`) }}
      </BaseButton>
    </template>
    <div class="filters">
      <PeriodFields v-if="choices" :today="choices.today" @choose="days = $event" />
      <SelectField v-if="tills.length > 2" v-model="till" :label="t('reports.till')" :options="tills" />
    </div>

    <NoticeBanner v-if="error || choicesError" tone="danger">{{ error || choicesError }}</NoticeBanner>
    <SectionCard v-else-if="choices && !range" flush>
      <EmptyState :icon="ChartColumn" :title="t('reports.chooseDays')" />
    </SectionCard>
    <BusySpinner v-else-if="!report || isStale" :label="t('reports.adding')" />
    <SectionCard v-else-if="!headline" flush>
      <EmptyState :icon="ChartColumn" :title="t('reports.nothing')" :text="t('reports.nothingHint')" />
    </SectionCard>
    <template v-else>
      <dl class="headline">
        <div v-for="(value, name) in headline" :key="name">
          <dt class="muted">{{ t(`reports.${name}`) }}</dt>
          <dd class="figures">{{ value }}</dd>
        </div>
      </dl>
      <TimeCharts :report />
      <ReportTables :report />
    </template>
  </OfficePage>
</template>

<style scoped>
.filters {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  align-items: start;
  gap: var(--space-4);
}

/* Four equal parts, until a large amount needs more than its own. */
.headline {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-4);
}

.headline div {
  flex: 1;
  white-space: nowrap;
  padding: var(--space-3) var(--space-4);
  border: 1px solid var(--line);
  border-radius: var(--radius-lg);
  background: var(--surface);
  box-shadow: var(--shadow);
}
dt {
  font-size: var(--text-sm);
}
dd {
  font-size: clamp(var(--text-xl), 2.2vw, var(--text-2xl));
  font-weight: var(--bold);
}
</style>
