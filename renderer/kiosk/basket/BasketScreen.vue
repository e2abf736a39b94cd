<script setup lang="ts">
import { ArrowLeft, TicketPercent } from '@lucide/vue'
import { useLive } from '../../shell/live.ts'
import { useShop } from '../../shell/shop.ts'
import { charge } from '../../till/checkout/charge.ts'
import { useCounter } from '../../till/counter.ts'
import { openDialog } from '../../till/dialogs/queue.ts'
import CartTotals from '../../till/parts/CartTotals.vue'
import type { Order } from '../../till/views.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import { countOf } from '../count.ts'
import CodeDialog from '../dialogs/CodeDialog.vue'
import TipDialog from '../dialogs/TipDialog.vue'
import ActionBar from '../parts/ActionBar.vue'
import BasketLine from './BasketLine.vue'

const { order } = defineProps<{ order: Order }>()
const emit = defineEmits<{ more: [] }>()
const [shop, counter, format] = [useShop(), useCounter(), useFormat()]
const { data: goods } = useLive('kiosk.goodsInCart', {}, ['order'])

function askCoupon(): void {
  openDialog(CodeDialog, {
    title: t('till.coupon.title'),
    label: t('till.coupon.code'),
    use: (code: string) => counter.send('order.addCoupon', { code }),
  })
}

const removeCoupon = (code: string): unknown => counter.act((give) => give('order.removeCoupon', { code }))

function pay(): unknown {
  const isTipped = shop.settings?.tips && order.payments.length === 0 && order.total > 0
  return isTipped ? openDialog(TipDialog, { on: order.total - order.tip }) : counter.act(charge)
}
</script>

<template>
  <section class="basket-screen" :aria-label="t('kiosk.basket.title')">
    <div class="lines">
      <header>
        <h1>{{ t('kiosk.basket.title') }}</h1>
        <p class="muted">{{ t('kiosk.menu.items', countOf(order)) }}</p>
      </header>
      <ul class="list">
        <BasketLine
          v-for="line in order.lines"
          :key="line.id"
          :line
          :good="goods?.find(({ id }) => id === line.good?.variant)"
        />
      </ul>
    </div>
    <div class="sums">
      <BaseButton :icon="TicketPercent" @click="askCoupon">{{ t('till.coupon.title') }}</BaseButton>
      <CartTotals class="totals" :order editable @remove-coupon="removeCoupon" />
    </div>
  </section>
  <ActionBar>
    <BaseButton size="xl" :icon="ArrowLeft" @click="emit('more')">{{ t('kiosk.basket.more') }}</BaseButton>
    <BaseButton class="figures" variant="primary" size="xl" @click="pay">{{
      t('kiosk.basket.pay', { total: format.amount(order.due) })
    }}</BaseButton>
  </ActionBar>
</template>

<style scoped>
.basket-screen {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) max(22rem, 30%);
  min-height: 0;
}

.lines,
.list {
  display: grid;
  grid-auto-rows: max-content;
  gap: var(--space-3);
}

.lines {
  gap: var(--space-4);
  padding: var(--space-5);
  overflow-y: auto;
  scrollbar-width: thin;
}

header {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
}

.sums {
  display: grid;
  align-content: space-between;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-5);
  padding: var(--space-5);
  border-left: 1px solid var(--line);
  background: var(--surface);
}

.sums .totals {
  gap: var(--space-2);
}

@media (orientation: portrait) {
  .basket-screen {
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }

  .sums {
    border-top: 1px solid var(--line);
    border-left: 0;
  }
}
</style>
