<script setup lang="ts">
import { CircleAlert } from '@lucide/vue'
import { computed, watch } from 'vue'
import { onScan } from '../shell/scans.ts'
import BaseButton from '../ui/BaseButton.vue'
import BusySpinner from '../ui/BusySpinner.vue'
import EmptyState from '../ui/EmptyState.vue'
import { t } from '../ui/i18n.ts'
import CartPane from './cart/CartPane.vue'
import CheckoutPane from './checkout/CheckoutPane.vue'
import CheckoutSide from './checkout/CheckoutSide.vue'
import { useCounter } from './counter.ts'
import DialogQueue from './dialogs/DialogQueue.vue'
import { dialogs, openDialog } from './dialogs/queue.ts'
import ScanDialog from './dialogs/ScanDialog.vue'
import ShortcutsDialog from './dialogs/ShortcutsDialog.vue'
import PaidScreen from './paid/PaidScreen.vue'
import FrameProgress from './parts/FrameProgress.vue'
import { takePastedCodes } from './pasted-codes.ts'
import { useScanning } from './scanning.ts'
import { ignoreSecondPress } from './second-press.ts'
import GoodsPane from './sell/GoodsPane.vue'
import { useShortcuts } from './shortcuts.ts'

const counter = useCounter()
const scanning = useScanning()
void counter.refresh()

const isSelling = computed(() => !counter.finished && !counter.order?.request)
ignoreSecondPress()

// A payment that comes through the provider overtakes whatever was being asked about that sale.
watch(
  () => counter.finished,
  (finished) => finished && dialogs.splice(0),
  { flush: 'sync' },
)

onScan(scanning.scan)
takePastedCodes()

const showShortcuts = (): void => openDialog(ShortcutsDialog, {})
useShortcuts([
  { key: 'F10', label: 'till.scan.open', run: () => openDialog(ScanDialog, {}) },
  { key: 'F1', label: 'till.keys.list', run: showShortcuts },
  { key: '?', label: 'till.keys.list', run: showShortcuts },
])
</script>

<template>
  <div class="till-screen">
    <template v-if="counter.order">
      <PaidScreen v-if="counter.finished" :key="counter.finished" :sale="counter.finished" />
      <template v-else-if="counter.order.request">
        <CheckoutPane :order="counter.order" :request="counter.order.request" />
        <CheckoutSide :order="counter.order" />
      </template>
      <!-- Kept through checkout, so that the next sale starts with its tiles already drawn. -->
      <GoodsPane v-show="isSelling" :active="isSelling" />
      <CartPane v-if="isSelling" :order="counter.order" />
    </template>
    <EmptyState v-else-if="counter.error" class="alone" :icon="CircleAlert" :title="counter.error">
      <BaseButton @click="counter.refresh()">{{ t('till.retry') }}</BaseButton>
    </EmptyState>
    <BusySpinner v-else class="alone" />

    <FrameProgress
      v-if="scanning.progress"
      class="floating"
      :read="scanning.progress.read"
      :of="scanning.progress.of"
    />
    <DialogQueue />
  </div>
</template>

<style scoped>
.till-screen {
  position: relative;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(22rem, 30vw, 28rem);
  height: 100%;
}

@media (width >= 100rem) {
  .till-screen {
    --tile-width: 8.75rem;
    --tile-picture: 6rem;
  }
}

.alone {
  grid-column: 1 / -1;
  place-self: center;
}

.floating {
  position: absolute;
  bottom: var(--space-4);
  left: var(--space-4);
  box-shadow: var(--shadow-lg);
}
</style>
