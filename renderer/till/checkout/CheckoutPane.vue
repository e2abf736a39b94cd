<script setup lang="ts">
import { Ban, Banknote, ScanLine } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { WALLET_METHOD } from '../../../src/protocol/methods.ts'
import { methodLabel, methodScreen } from '../../methods/methods.ts'
import { useCardReading } from '../../office/devices/expect-card.ts'
import BaseButton from '../../ui/BaseButton.vue'
import BusySpinner from '../../ui/BusySpinner.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { useFormat } from '../../ui/format.ts'
import { failureText, t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import { openDialog } from '../dialogs/queue.ts'
import ScanDialog from '../dialogs/ScanDialog.vue'
import MethodTabs from '../parts/MethodTabs.vue'
import RequestProgress from '../parts/RequestProgress.vue'
import { useShortcuts } from '../shortcuts.ts'
import type { Order, Request } from '../views.ts'
import { useAsking } from './asking.ts'

const { order, request } = defineProps<{ order: Order; request: Request }>()
const format = useFormat()
const { shown, pay, renew } = useAsking(() => request)

const chosen = ref<string>()
const method = computed(() => {
  const { methods, attempt } = shown.value
  return (
    methods.find(({ id }) => id === (chosen.value ?? attempt?.method)) ??
    methods.find(({ unavailable }) => !unavailable)
  )
})
const payChosen = async (tender: unknown): Promise<void> => method.value && pay(method.value, tender)
useCardReading(() => (method.value?.id === 'gift-card' ? request.id : null))
const change = computed(() => order.payments.at(-1)?.change)

watch(
  () => order.payments.length,
  () => (chosen.value = undefined),
)
watch(
  () => request.declined?.code,
  (code) => code && (chosen.value = WALLET_METHOD),
)

useShortcuts(() =>
  shown.value.methods.flatMap(({ id }) => {
    const screen = methodScreen(id)
    return screen ? [{ key: screen.shortcut, label: screen.label, run: () => (chosen.value = id) }] : []
  }),
)
</script>

<template>
  <section class="checkout-pane" :aria-label="t('till.checkout.title')">
    <header>
      <h1>
        <span class="caption muted">{{
          shown.amount < order.due
            ? t('till.checkout.partOf', { due: format.amount(order.due) })
            : t('till.checkout.toPay')
        }}</span>
        <span class="total figures">{{ format.amount(method?.total ?? shown.amount) }}</span>
      </h1>
      <p v-if="method?.modifier" class="modifier figures">
        <span class="truncate">{{ method.modifier }}</span>
        {{ method.total > shown.amount ? '+' : '' }}{{ format.amount(method.total - shown.amount) }}
      </p>
      <BaseButton class="scan" :icon="ScanLine" shortcut="F10" @click="openDialog(ScanDialog, {})">{{
        t('till.scan.button')
      }}</BaseButton>
    </header>
    <NoticeBanner
      v-if="change"
      class="figures"
      tone="success"
      :icon="Banknote"
      :title="t('till.checkout.giveChange', { amount: format.amount(change) })"
    />

    <MethodTabs :model-value="method?.id" :methods="shown.methods" @update:model-value="chosen = $event" />

    <div class="panel">
      <BusySpinner v-if="!method" class="alone" />
      <EmptyState
        v-else-if="method.unavailable"
        class="alone"
        :icon="Ban"
        :title="t('till.checkout.cannotUse', { method: methodLabel(method.id) })"
        :text="failureText(method.unavailable)"
      />
      <component
        :is="methodScreen(method.id)?.panel"
        v-else
        :key="`${method.id} ${order.payments.length}`"
        :request="shown"
        :method
        :pay="payChosen"
        :renew
      >
        <template #progress><RequestProgress :order :reply="shown.reply" /></template>
      </component>
    </div>
  </section>
</template>

<style scoped>
.checkout-pane {
  display: flex;
  flex-direction: column;
  gap: var(--space-3);
  padding: var(--space-3) var(--space-4) var(--space-4);
}

header {
  display: flex;
  align-items: end;
  gap: var(--space-3);
}

h1 {
  display: grid;
  flex: none;
}

.caption {
  font-size: var(--text-md);
  font-weight: var(--medium);
  letter-spacing: 0;
}

.total {
  font-size: var(--text-3xl);
  letter-spacing: -0.03em;
  line-height: 1.1;
}

.modifier {
  display: flex;
  flex-wrap: wrap;
  column-gap: var(--space-1);
  min-width: 0;
  line-height: 1.25;
  margin-bottom: 0.3125rem;
  color: var(--accent);
  font-weight: var(--medium);
}

.scan {
  flex: none;
  align-self: start;
  margin-inline-start: auto;
}

.panel {
  display: flex;
  flex: 1;
  min-height: 0;
  margin: calc(-1 * var(--space-2));
  padding: var(--space-2);
  overflow-y: auto;
}

.alone {
  margin: auto;
}
</style>
