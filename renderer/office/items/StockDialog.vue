<script setup lang="ts">
import { computed, ref } from 'vue'
import { QUANTITY_DECIMALS } from '../../../src/money/decimal.ts'
import { addQuantities } from '../../../src/money/quantity.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { useLive } from '../../shell/live.ts'
import { call } from '../../shell/till.ts'
import DecimalField from '../../ui/DecimalField.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import TextField from '../../ui/TextField.vue'
import { showToast } from '../../ui/toasts.ts'
import { type Good, MAX_STOCK } from './goods.ts'

const REASONS = ['count', 'delivery', 'loss'] as const
const SHOWN = 5

const { good } = defineProps<{ good: Good }>()
const emit = defineEmits<{ close: [] }>()

const format = useFormat()
const { data: history } = useLive('stock.history', { variant: good.id }, ['catalog'])
const reason = ref<(typeof REASONS)[number]>('count')
const quantity = ref<string>()
const note = ref('')

const reasons = computed(() => REASONS.map((value) => ({ value, label: t(`items.stock.reason.${value}`) })))
const outlook = computed(() => {
  const [now, given] = [good.stock?.level ?? '0', quantity.value]
  if (given === undefined) return t('items.stock.now', { now: format.quantity(now, good.unit) })
  const then =
    reason.value === 'count' ? given : addQuantities(now, reason.value === 'loss' ? `-${given}` : given)
  return t('items.stock.then', {
    now: format.quantity(now, good.unit),
    then: format.quantity(then, good.unit),
  })
})

async function save(): Promise<void> {
  const input = {
    variant: good.id,
    reason: reason.value,
    quantity: quantity.value ?? '',
    note: note.value || undefined,
  }
  const level = await call('stock.adjust', input)
  showToast(t('items.stock.saved', { name: good.name, level: format.quantity(level, good.unit) }), 'success')
  emit('close')
}
</script>

<template>
  <FormDialog :title="t('items.stock.title', { name: good.name })" :save @close="emit('close')">
    <SegmentedControl v-model="reason" :label="t('items.stock.why')" :options="reasons" />
    <DecimalField
      v-model="quantity"
      :label="t(`items.stock.quantity.${reason}`)"
      :hint="outlook"
      :decimals="QUANTITY_DECIMALS"
      :max="MAX_STOCK"
      autofocus
      required
    />
    <TextField v-model="note" :label="t('items.stock.note')" maxlength="200" />
    <ul v-if="history?.length" class="history" :aria-label="t('items.stock.history')">
      <li v-for="(change, index) in history.slice(0, SHOWN)" :key="index">
        <span class="muted">{{ format.dateTime(change.at) }}</span>
        <span class="truncate">{{
          [t(`items.stock.reason.${change.reason}`), change.staff, change.note].filter(Boolean).join(' · ')
        }}</span>
        <span class="figures"
          >{{ Number(change.by) > 0 ? '+' : '' }}{{ format.quantity(change.by, good.unit) }}</span
        >
      </li>
    </ul>
  </FormDialog>
</template>

<style scoped>
.history li {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: var(--space-3);
  padding-block: var(--space-2);
  border-top: 1px solid var(--line);
  font-size: var(--text-sm);
}
</style>
