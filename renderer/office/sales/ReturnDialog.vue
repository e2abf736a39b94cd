<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { Decimal } from '../../../src/money/decimal.ts'
import { methodLabel } from '../../methods/methods.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { useLive } from '../../shell/live.ts'
import { call } from '../../shell/till.ts'
import AmountRow from '../../till/parts/AmountRow.vue'
import type { Receipt } from '../../till/views.ts'
import BaseButton from '../../ui/BaseButton.vue'
import CheckboxField from '../../ui/CheckboxField.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import { returnableLines } from './returnable.ts'
import ReturnLine from './ReturnLine.vue'

const { receipt } = defineProps<{ receipt: Receipt }>()
const emit = defineEmits<{ made: [id: string] }>()

const format = useFormat()
const lines = returnableLines(receipt)
const kinds = (['refund', 'exchange'] as const).map((value) => ({ value, label: t(`sales.return.${value}`) }))

const kind = ref<'refund' | 'exchange'>('refund')
const quantities = reactive<Record<string, Decimal | undefined>>({})
const choices = reactive({ tip: false, restock: true })

const { data: counter } = useLive('order.current', {}, ['order'])
const needsCart = computed(() => kind.value === 'exchange' && !counter.value?.order.lines.length)

const input = computed(() => {
  const chosen = Object.entries(quantities).flatMap(([line, quantity = '0']) =>
    quantity === '0' ? [] : [{ line, quantity }],
  )
  if (needsCart.value || (chosen.length === 0 && !choices.tip)) return undefined
  return { sale: receipt.id, lines: chosen, ...choices, exchange: kind.value === 'exchange' }
})
const { data, error } = useLive('returns.preview', input, ['order'])
const preview = computed(() => (input.value && !error.value ? data.value : undefined))

function chooseAll(): void {
  for (const { id, left } of lines) quantities[id] = left
}

async function make(): Promise<void> {
  if (input.value) emit('made', await call('returns.make', input.value))
}
</script>

<template>
  <FormDialog
    size="lg"
    :title="t('sales.return.title', { number: receipt.number })"
    :confirm-label="
      t(preview ? `sales.return.${kind}Amount` : `sales.return.${kind}`, {
        amount: format.amount(preview?.value ?? 0),
      })
    "
    :disabled="!preview"
    :save="make"
  >
    <div class="top">
      <SegmentedControl v-model="kind" :label="t('sales.return.kind')" :options="kinds" />
      <BaseButton v-if="lines.length" variant="quiet" @click="chooseAll">{{
        t('sales.return.all')
      }}</BaseButton>
    </div>
    <NoticeBanner v-if="needsCart" :title="t('sales.return.needsCart.title')">
      {{ t('sales.return.needsCart.text') }}
      <template #actions
        ><BaseButton @click="$router.push('/')">{{ t('sales.toCounter') }}</BaseButton></template
      >
    </NoticeBanner>
    <ul v-if="lines.length" class="lines">
      <ReturnLine v-for="line in lines" :key="line.id" v-model="quantities[line.id]" :line />
    </ul>
    <div class="bottom">
      <div>
        <CheckboxField v-model="choices.restock" :label="t('sales.return.restock')" />
        <CheckboxField
          v-if="receipt.tip"
          v-model="choices.tip"
          :label="t('sales.return.tip', { amount: format.amount(receipt.tip) })"
        />
      </div>
      <NoticeBanner v-if="error" tone="danger">{{ error }}</NoticeBanner>
      <div v-else-if="!needsCart" class="preview" role="status">
        <template v-if="preview">
          <AmountRow
            v-if="preview.exchanged"
            :label="t('sales.return.towards')"
            :amount="preview.exchanged"
          />
          <AmountRow
            v-for="({ method, reference, amount }, index) in preview.refunds"
            :key="index"
            :label="t('sales.return.backTo', { method: methodLabel(method) })"
            :amount
          >
            <span class="muted">{{ reference }}</span>
          </AmountRow>
          <AmountRow class="total" :label="t('sales.return.value')" :amount="preview.value" />
        </template>
        <p v-else class="muted">{{ t('sales.return.choose') }}</p>
      </div>
    </div>
  </FormDialog>
</template>

<style scoped>
.top {
  display: flex;
  justify-content: space-between;
}

.lines {
  position: relative;
  max-height: 36vh;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.bottom {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: var(--space-4);
}

.preview {
  display: grid;
  align-content: center;
  gap: var(--space-1);
  min-height: 5.5rem;
  padding: var(--space-3) var(--space-4);
  border-radius: var(--radius);
  background: var(--sunken);
}

.total {
  font-size: var(--text-lg);
  font-weight: var(--bold);
}
</style>
