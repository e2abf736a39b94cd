<script setup lang="ts">
import { refAutoReset } from '@vueuse/core'
import { computed, watch } from 'vue'
import { useLive } from '../shell/live.ts'
import { useShop } from '../shell/shop.ts'
import { t } from '../ui/i18n.ts'
import LogoMark from '../ui/LogoMark.vue'
import AskingPane from './AskingPane.vue'
import DisplayAmount from './DisplayAmount.vue'
import DisplayCart from './DisplayCart.vue'
import ThanksPane from './ThanksPane.vue'

/** After this long the customer has gone, and their receipt is nobody else's business. */
const THANKS_MS = 60_000

const shop = useShop()
const { data: counter } = useLive('order.current', {}, ['order'])
const finished = computed(() => counter.value?.finished)
const { data: receipt } = useLive('sales.finished', {}, ['order'])

const isThanking = refAutoReset(false, THANKS_MS)
watch(finished, (sale) => (isThanking.value = Boolean(sale)))

const order = computed(() => (counter.value?.order.lines.length ? counter.value.order : undefined))
</script>

<template>
  <main class="display-screen" :class="{ selling: order }">
    <div class="stage">
      <AskingPane v-if="order?.request" :request="order.request" />
      <div v-else-if="order" class="greeting">
        <h1 class="muted shop">{{ shop.settings?.name }}</h1>
        <DisplayAmount class="total" :amount="order.due" />
      </div>
      <template v-else-if="isThanking"
        ><ThanksPane v-if="receipt?.id === finished && receipt" :receipt
      /></template>
      <div v-else class="greeting">
        <LogoMark :size="72" />
        <p class="muted shop">{{ t('display.welcome') }}</p>
        <h1 class="name">{{ shop.settings?.name }}</h1>
      </div>
    </div>
    <DisplayCart v-if="order" :order />
  </main>
</template>

<style scoped>
/* It is read from across the counter, so it grows with the screen, as the kiosk does. */
:global(html:has(.display-screen)) {
  font-size: max(100%, 2.05vmin);
}

.display-screen {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
  overflow: clip;
  cursor: default;
  user-select: none;
}

.selling {
  grid-template-columns: minmax(0, 1fr) clamp(22rem, 38vw, 32rem);
}

.stage {
  display: grid;
  place-items: center;
  padding: var(--space-4);
  container-type: inline-size;
  font-size: var(--text-lg);
  text-align: center;
  text-wrap: balance;
}

.greeting {
  display: grid;
  justify-items: center;
  gap: var(--space-3);
  overflow-wrap: anywhere;
}

.shop {
  font-size: var(--text-2xl);
  font-weight: var(--medium);
}

.name {
  max-width: 54rem;
  font-size: 4rem;
  letter-spacing: -0.03em;
  line-height: 1.1;
}

.total {
  --amount-size: 7rem;
  color: var(--accent);
}

@media (orientation: portrait) {
  .selling {
    grid-template: min(48rem, 66vh) minmax(0, 1fr) / minmax(0, 1fr);
  }
}
</style>
