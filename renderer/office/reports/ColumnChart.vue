<script setup lang="ts">
import { ChartColumn, Table } from '@lucide/vue'
import { useElementSize } from '@vueuse/core'
import { computed, ref, useTemplateRef } from 'vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import IconButton from '../../ui/IconButton.vue'
import SectionCard from '../../ui/SectionCard.vue'
import { ticksFor, tickText } from './axis.ts'
import RankTable from './RankTable.vue'

/** In pixels: room for "10:30 AM". */
const LABEL_WIDTH = 62

const { columns } = defineProps<{
  title: string
  /** What a column is, for the table's heading. */
  unit: string
  columns: { label: string; short: string; count: number; net: number }[]
}>()

const format = useFormat()
const asTable = ref(false)
const pointed = ref<number>()

const ticks = computed(() => ticksFor(columns.map(({ net }) => net)))
const { width } = useElementSize(useTemplateRef('plot'))
const labelEvery = computed(() => Math.ceil((columns.length * LABEL_WIDTH) / (width.value || LABEL_WIDTH)))
const best = computed(() => columns.toSorted((a, b) => b.net - a.net)[0])
const reading = computed(() => {
  const chosen = pointed.value === undefined ? undefined : columns[pointed.value]
  const { label, net = 0, count = 0 } = chosen ?? best.value ?? {}
  return t(chosen ? 'reports.reading' : 'reports.best', {
    label,
    amount: format.amount(net),
    sales: t('reports.saleCount', count),
  })
})
const rows = computed(() =>
  columns.map(({ label, count, net }) => ({ name: label, cells: [String(count)], amount: net })),
)

/** How far up the chart an amount lies, in per cent. */
function level(amount: number): number {
  const [low = 0, high = 1] = [ticks.value[0], ticks.value.at(-1)]
  return ((amount - low) / (high - low)) * 100
}

function bar(net: number): Record<string, string> {
  return { bottom: `${level(Math.min(0, net))}%`, height: `${Math.abs(level(net) - level(0))}%` }
}
</script>

<template>
  <SectionCard :title :description="reading" flush>
    <template #actions>
      <IconButton
        :icon="asTable ? ChartColumn : Table"
        :label="t(asTable ? 'reports.asChart' : 'reports.asTable', { title })"
        @click="asTable = !asTable"
      />
    </template>
    <RankTable v-if="asTable" :headings="[unit, t('reports.sales'), t('reports.net')]" :rows />
    <div v-else class="chart" role="img" :aria-label="`${title}. ${reading}`">
      <div class="axis figures">
        <span v-for="tick in ticks" :key="tick">{{ tickText(tick, format) }}</span>
      </div>
      <div ref="plot" class="plot" @mouseleave="pointed = undefined">
        <span
          v-for="tick in ticks"
          :key="tick"
          class="rule"
          :class="{ zero: tick === 0 }"
          :style="{ bottom: `${level(tick)}%` }"
        />
        <div
          v-for="({ short, net }, index) in columns"
          :key="index"
          class="column"
          :class="{ pointed: pointed === index }"
          @pointerenter="pointed = index"
        >
          <span class="bar" :class="{ negative: net < 0 }" :style="bar(net)" />
          <span v-if="index % labelEvery === 0" class="label">{{ short }}</span>
        </div>
      </div>
    </div>
  </SectionCard>
</template>

<style scoped>
.chart {
  display: flex;
  gap: var(--space-2);
  height: 14rem;
  padding: var(--space-2) var(--space-5) 2.25rem var(--space-4);
  color: var(--ink-soft);
  font-size: var(--text-xs);
}
.axis {
  display: flex;
  flex-direction: column-reverse;
  justify-content: space-between;
  line-height: 0;
  text-align: end;
}
.plot {
  position: relative;
  display: flex;
  flex: 1;
}
.rule {
  position: absolute;
  inset-inline: 0;
  border-top: 1px solid var(--line);
}
.zero {
  border-color: var(--line-strong);
}
.column {
  position: relative;
  display: flex;
  flex: 1;
  justify-content: center;
}
.pointed {
  background: var(--hover);
}
.bar {
  position: absolute;
  width: min(68%, 3rem);
  border-radius: 3px 3px 0 0;
  background: var(--accent);
  forced-color-adjust: none;
}
.negative {
  border-radius: 0 0 3px 3px;
  background: var(--danger);
}
.label {
  position: absolute;
  top: calc(100% + var(--space-1));
  white-space: nowrap;
}
</style>
