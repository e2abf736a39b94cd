<script setup lang="ts">
import { Undo2, UserRound } from '@lucide/vue'
import { methodLabel } from '../../methods/methods.ts'
import { useLive } from '../../shell/live.ts'
import type { Receipt } from '../../till/views.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import { detailRows } from '../parts/customer.ts'
import { chargebackReason } from './chargeback.ts'

const { receipt } = defineProps<{ receipt: Receipt }>()

const format = useFormat()
const { data: customer } = useLive('customers.forSale', () => ({ id: receipt.id }), ['sales'])
</script>

<template>
  <template v-for="{ id, status, method, amount, lost, reason } in receipt.payments" :key="id">
    <NoticeBanner
      v-if="status === 'charged-back'"
      tone="danger"
      :title="
        t(reason === 'never-arrived' ? 'sales.writtenOff' : 'sales.chargedBack', {
          lost: format.amount(lost),
          amount: format.amount(amount),
        })
      "
    >
      {{ chargebackReason(reason) }}
    </NoticeBanner>
    <NoticeBanner
      v-else-if="status !== 'settled'"
      :tone="status === 'waiting' ? 'warning' : 'info'"
      :title="`${methodLabel(method)} · ${format.amount(amount)}`"
    >
      {{ t(`sales.pending.${status === 'unconfirmed' && amount < 0 ? 'owed' : status}`) }}
    </NoticeBanner>
  </template>

  <NoticeBanner v-if="receipt.returns" :icon="Undo2">
    <RouterLink :to="`/sales/${receipt.returns.id}`">{{ t('sales.original', receipt.returns) }}</RouterLink>
  </NoticeBanner>
  <NoticeBanner v-for="{ id, number, total } in receipt.returnedBy" :key="id" :icon="Undo2">
    <RouterLink :to="`/sales/${id}`">{{
      t('sales.returnedOn', { number, amount: format.amount(-total) })
    }}</RouterLink>
  </NoticeBanner>

  <NoticeBanner v-if="customer" :icon="UserRound" :title="t('sales.customer')">
    <dl>
      <template v-for="{ name, value } in detailRows(customer)" :key="name">
        <dt class="muted">{{ t(`office.field.${name}`) }}</dt>
        <dd>{{ value }}</dd>
      </template>
    </dl>
  </NoticeBanner>
</template>

<style scoped>
/* As tall as its banner, for a finger. */
a {
  display: block;
  margin-block: calc(-1 * var(--space-3));
  padding-block: var(--space-3);
}

dl {
  font-size: var(--text-sm);
}

dd + dt {
  margin-top: var(--space-1);
}
</style>
