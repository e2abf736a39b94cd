<script setup lang="ts">
import { computed } from 'vue'
import { sum } from '../../../src/money/rounding.ts'
import type { Output } from '../../../src/till/contract.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import ColumnChart from './ColumnChart.vue'
import { periodsOf } from './periods.ts'

const { report } = defineProps<{ report: Output<'reports.summary'> }>()
const format = useFormat()

/** By the length of a period's name. */
const PERIODS = {
  10: {
    unit: 'day',
    label: { weekday: 'short', day: 'numeric', month: 'short' },
    short: { day: 'numeric', month: 'short' },
  },
  7: { unit: 'month', label: { month: 'long', year: 'numeric' }, short: { month: 'short', year: '2-digit' } },
  4: { unit: 'year', label: { year: 'numeric' }, short: { year: 'numeric' } },
} as const

function written(moment: number, options: Intl.DateTimeFormatOptions): string {
  return new Intl.DateTimeFormat(format.locale, { ...options, timeZone: 'UTC' }).format(moment)
}

const periods = computed(() =>
  report.from && report.to ? periodsOf({ from: report.from, to: report.to }) : [],
)
const style = computed(() => PERIODS[(periods.value[0]?.length ?? 10) as keyof typeof PERIODS])

const overTime = computed(() =>
  periods.value.map((period) => {
    const days = report.days.filter(({ day }) => day.startsWith(period))
    return {
      label: written(Date.parse(period), style.value.label),
      short: written(Date.parse(period), style.value.short),
      count: sum(days.map(({ count }) => count)),
      net: sum(days.map(({ net }) => net)),
    }
  }),
)

/** Always the usual opening hours, so that one sale does not fill the chart. */
const byHour = computed(() => {
  const busy = report.hours.map(({ hour }) => hour)
  const [first, last] = [Math.min(8, ...busy), Math.max(17, ...busy)]
  return Array.from({ length: last - first + 1 }, (_, index) => {
    const { count = 0, net = 0 } = report.hours.find(({ hour }) => hour === first + index) ?? {}
    const label = written(Date.UTC(2000, 0, 1, first + index), { timeStyle: 'short' })
    return { label, short: label, count, net }
  })
})
</script>

<template>
  <div class="charts">
    <ColumnChart
      v-if="overTime.length > 1"
      :title="t(`reports.by.${style.unit}`)"
      :unit="t(`reports.${style.unit}`)"
      :columns="overTime"
    />
    <ColumnChart
      v-if="report.hours.length > 0"
      :title="t('reports.by.hour')"
      :unit="t('reports.hour')"
      :columns="byHour"
    />
  </div>
</template>

<style scoped>
.charts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(26rem, 1fr));

  gap: var(--space-4);
}
</style>
