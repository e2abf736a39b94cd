<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef } from 'vue'
import { type Amount, readTypedAmount, toDecimal } from '../../../src/money/amount.ts'
import { decimalsOf } from '../../../src/money/currency.ts'
import { cashDue, roundCash } from '../../../src/money/rounding.ts'
import type { Tender } from '../../../src/till/contract.ts'
import { useShop } from '../../shell/shop.ts'
import { useSubmit } from '../../shell/submit.ts'
import AmountRow from '../../till/parts/AmountRow.vue'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import NumberPad from '../../ui/NumberPad.vue'
import type { PanelProps } from '../method.ts'
import { quickAmounts } from './quick-amounts.ts'

const { method, pay } = defineProps<PanelProps<Tender<'cash'>>>()
const format = useFormat()
const shop = useShop()

const typed = ref('')
const step = computed(() => shop.settings?.cashStep ?? 1)
const rounded = computed(() => roundCash(method.total, step.value))
const tendered = computed(() => readTypedAmount(typed.value, format.currency) ?? rounded.value)
const due = computed(() => cashDue(method.total, tendered.value, step.value))
const isShort = computed(() => tendered.value < due.value)
/** Of the longest amount, so that the figures are as large as will fit. */
const characters = computed(() => format.amount(Math.max(tendered.value, due.value)).length)

const payment = useSubmit(() => pay({ tendered: tendered.value }))

function take(amount: Amount): void {
  typed.value = toDecimal(amount, format.currency)
  void payment.run()
}

// Otherwise the focus stays on the method's button, and Enter would press that.
const panel = useTemplateRef('panel')
onMounted(() => panel.value?.focus())
</script>

<template>
  <div ref="panel" class="cash-panel" tabindex="-1">
    <div class="quick figures" role="group" :aria-label="t('methods.cash.quick')">
      <BaseButton size="lg" @click="take(rounded)">{{ t('methods.cash.exact') }}</BaseButton>
      <BaseButton
        v-for="amount in quickAmounts(rounded, format.currency)"
        :key="amount"
        size="lg"
        @click="take(amount)"
      >
        {{ format.amount(amount) }}
      </BaseButton>
    </div>

    <NumberPad v-model="typed" class="pad" :decimals="decimalsOf(format.currency)" @submit="payment.run()" />

    <div class="sums" :style="{ '--characters': characters }" aria-live="polite">
      <p class="received">
        <span class="muted">{{ t('methods.cash.received') }}</span>
        <strong class="figures" :class="{ muted: !typed }">{{ format.amount(tendered) }}</strong>
      </p>
      <NoticeBanner v-if="payment.error" tone="danger">{{ payment.error }}</NoticeBanner>
      <template v-if="due !== method.total && !isShort">
        <AmountRow class="muted" :label="t('receipt.rounding')" :amount="due - method.total" />
        <AmountRow class="muted" :label="t('methods.cash.due')" :amount="due" />
      </template>
      <AmountRow
        v-if="isShort"
        class="outcome short"
        :label="t('methods.cash.left')"
        :amount="method.total - tendered"
      />
      <AmountRow v-else class="outcome" :label="t('receipt.change')" :amount="tendered - due" />
    </div>

    <BaseButton
      class="wide figures"
      variant="primary"
      size="xl"
      shortcut="Enter"
      :busy="payment.busy"
      @click="payment.run()"
    >
      {{ t(isShort ? 'methods.cash.takePart' : 'methods.cash.take', { amount: format.amount(tendered) }) }}
    </BaseButton>
  </div>
</template>

<style scoped>
.cash-panel {
  display: grid;
  grid-template: auto 1fr auto / repeat(2, minmax(0, 1fr));
  gap: var(--space-3) var(--space-4);
  width: min(100%, 50rem);
  min-height: min(100% - var(--space-4), 34rem);
  margin: auto;
  outline: 0;
}

.quick,
.wide {
  grid-column: 1 / -1;
}

.quick {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
}

.quick > button.lg {
  flex: 1;
  min-width: max-content;
  padding-inline: var(--space-2);
}

/* The ring goes round the amount, where the digits land. */
.cash-panel > .pad {
  --key: var(--surface);
  outline: 0;
}

.pad :deep(button) {
  min-height: var(--touch);
  box-shadow: inset 0 0 0 1px var(--line);
}

.pad:focus-visible + .sums .received {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}

.sums {
  display: flex;
  flex-direction: column;
  gap: var(--space-2);
}

.received,
.sums > .outcome {
  display: grid;
  flex: 1;
  place-content: center start;
  gap: 0;
  padding: var(--space-2) var(--space-4);
  border-radius: var(--radius);
  container-type: inline-size;
  font-weight: var(--medium);
}

.received {
  border: 1px solid var(--line-strong);
  background: var(--surface);
}

.outcome {
  background: var(--accent-soft);
  color: var(--accent);
}

:is(.received, .outcome) :deep(.figures) {
  font-size: min(var(--text-3xl), 160cqi / var(--characters));
  font-weight: var(--bold);
  letter-spacing: -0.02em;
  line-height: 1.2;
}

.short {
  background: var(--warning-soft);
  color: var(--warning);
}
</style>
