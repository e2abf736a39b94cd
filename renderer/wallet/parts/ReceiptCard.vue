<script setup lang="ts">
import { Ticket } from '@lucide/vue'
import { computed } from 'vue'
import type { Receipt } from '../../../src/wallet/data.ts'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import { go } from '../route.ts'
import { store } from '../store.ts'
import { voucherName, written } from '../words.ts'
import ItemList from './ItemList.vue'
import ListRow from './ListRow.vue'

const { receipt } = defineProps<{ receipt: Receipt }>()

const earned = computed(() => store.data.vouchers.filter(({ hash }) => receipt.earned.includes(hash)))
const title = computed(() => {
  const { number } = receipt.claims
  return number === undefined ? t('wallet.receipt.part') : t('wallet.receipt.number', { number })
})
</script>

<template>
  <ul v-if="earned.length" class="rows">
    <ListRow
      v-for="voucher in earned"
      :key="voucher.hash"
      :icon="Ticket"
      tone="honey"
      :title="t(`wallet.receipt.earned.${voucher.kind}`)"
      :text="voucherName(voucher)"
      @open="go('coupons')"
    />
  </ul>
  <NoticeBanner v-if="receipt.differs" tone="warning">{{ t('wallet.receipt.differs') }}</NoticeBanner>
  <SectionCard :title>
    <ItemList :items="receipt.claims.items" />
    <p class="line total">
      <strong>{{ t('wallet.receipt.total') }}</strong>
      <strong class="figures">{{ written(receipt.claims.total.amount) }}</strong>
    </p>
    <div v-if="receipt.claims.taxes.length" class="muted small">
      <p>{{ t('wallet.receipt.taxes') }}</p>
      <ItemList :items="receipt.claims.taxes" />
    </div>
  </SectionCard>
</template>

<style scoped>
.total {
  padding-top: var(--space-3);
  border-top: 1px dashed var(--line-strong);
}
</style>
