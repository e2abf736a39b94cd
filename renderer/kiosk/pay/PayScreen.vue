<script setup lang="ts">
import { ArrowLeft, Camera } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { WALLET_METHOD } from '../../../src/protocol/methods.ts'
import { methodScreen } from '../../methods/methods.ts'
import WalletPanel from '../../methods/wallet/WalletPanel.vue'
import { useCardReading } from '../../office/devices/expect-card.ts'
import { useAsking } from '../../till/checkout/asking.ts'
import { useCounter } from '../../till/counter.ts'
import { dialogs, openDialog } from '../../till/dialogs/queue.ts'
import RequestProgress from '../../till/parts/RequestProgress.vue'
import type { Method, Order, Request } from '../../till/views.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { failureText, t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import { useHasCamera } from '../camera.ts'
import CodeDialog from '../dialogs/CodeDialog.vue'
import ActionBar from '../parts/ActionBar.vue'
import MethodChoice from './MethodChoice.vue'

const { order, request } = defineProps<{ order: Order; request: Request }>()
const [counter, format] = [useCounter(), useFormat()]
const hasCamera = useHasCamera()
const { shown, pay, renew } = useAsking(() => request)

const chosen = ref(request.declined ? WALLET_METHOD : request.attempt?.method)
const method = computed(() => shown.value.methods.find(({ id }) => id === chosen.value))
const payChosen = async (tender: unknown): Promise<void> => method.value && pay(method.value, tender)
const paid = computed(() => order.total - order.due)

// The gift card's dialog is the only one here that takes a typed code.
useCardReading(() => (dialogs.some(({ props }) => 'use' in props) ? request.id : null))

watch(
  () => request.declined?.code,
  (code) => code && (chosen.value = WALLET_METHOD),
)

function choose(id: string): void {
  const giftCard = shown.value.methods.find((each) => each.id === id && id === 'gift-card')
  if (giftCard) askGiftCard(giftCard)
  else chosen.value = id
}

function askGiftCard(giftCard: Method): void {
  openDialog(CodeDialog, {
    title: t('kiosk.pay.giftCard'),
    label: t('methods.giftCard.code'),
    use: (code: string) => pay(giftCard, { code }),
  })
}

const film = (): void => openDialog(CodeDialog, { title: t('kiosk.pay.showCode') })

function chooseAgain(): unknown {
  chosen.value = undefined
  return request.attempt && counter.act((give) => give('checkout.stop', {}))
}

// The tip was a share of this total, so it is asked for again with the next.
const backToOrder = (): unknown =>
  counter.act(async (give) => {
    const { order: left } = await give('checkout.cancel', {})
    if (left.tip > 0 && left.payments.length === 0) await give('order.setTip', { tip: 0 })
  })
</script>

<template>
  <section class="pay-screen" :aria-label="t('till.checkout.title')">
    <h1 class="figures">
      {{ method ? t('kiosk.basket.pay', { total: format.amount(method.total) }) : t('kiosk.pay.how') }}
    </h1>
    <NoticeBanner v-if="paid" class="figures" tone="success">{{
      t('kiosk.pay.partPaid', { paid: format.amount(paid), due: format.amount(order.due) })
    }}</NoticeBanner>

    <MethodChoice v-if="!method" :methods="shown.methods" @choose="choose" />
    <div v-else class="panel">
      <WalletPanel v-if="method.id === WALLET_METHOD" :request="shown" :method :pay="payChosen" :renew>
        <h2>{{ t('kiosk.pay.scan') }}</h2>
        <NoticeBanner v-if="shown.declined" tone="danger" :title="t('methods.wallet.declined')">
          {{ failureText(shown.declined.failure) }} {{ t('kiosk.pay.moneyBack') }}
        </NoticeBanner>
        <p v-else class="muted">{{ t('kiosk.pay.scanText') }}</p>
        <BaseButton v-if="hasCamera" :icon="Camera" @click="film">{{ t('kiosk.code.camera') }}</BaseButton>
        <template #progress><RequestProgress :order :reply="shown.reply" /></template>
      </WalletPanel>
      <component
        :is="methodScreen(method.id)?.panel"
        v-else
        :request="shown"
        :method
        :pay="payChosen"
        :renew
      />
    </div>
  </section>
  <ActionBar v-if="method || !paid">
    <BaseButton v-if="method" size="xl" :icon="ArrowLeft" @click="chooseAgain">{{
      t('kiosk.pay.another')
    }}</BaseButton>
    <BaseButton v-else size="xl" :icon="ArrowLeft" @click="backToOrder">{{
      t('kiosk.help.back')
    }}</BaseButton>
  </ActionBar>
</template>

<style scoped>
.pay-screen {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: safe center;
  gap: clamp(var(--space-3), 3vh, var(--space-7));
  min-height: 0;
  padding: var(--space-4) var(--space-5);
  overflow-y: auto;
}

h1 {
  font-size: var(--text-3xl);
  line-height: 1.1;
  text-align: center;
}

.pay-screen .panel :deep(h2) {
  font-size: var(--text-2xl);
}

.panel > :deep(.asking),
.panel :deep(.attempt-panel .asking) {
  grid-template-columns: 24rem 22rem;
  gap: var(--space-6);
}

@media (orientation: portrait) {
  .panel > :deep(.asking),
  .panel :deep(.attempt-panel .asking) {
    grid-template-columns: 32rem;
    text-align: center;
  }

  .panel :deep(.attempt-panel .words) {
    justify-items: center;
    text-align: center;
  }
}
</style>
