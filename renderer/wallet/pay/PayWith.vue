<script setup lang="ts">
import { balanceOf } from '../../../src/wallet/funds.ts'
import type { Review, Route } from '../../../src/wallet/review.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import { store } from '../store.ts'
import ChoiceRow from './ChoiceRow.vue'
import { otherWays } from './other-ways.ts'

defineProps<{ review: Review }>()
const chosen = defineModel<string>()

const format = useFormat()

function hintFor({ account, isBrokered, via }: Route): string {
  const { currency, brokers } = account.provider
  const amount = format.amount(balanceOf(store.data, account, store.now).amount, currency)
  const broker = brokers.find(({ id }) => id === via.id)?.name
  return t(isBrokered ? 'wallet.review.brokered' : 'wallet.review.balance', { amount, broker })
}
</script>

<template>
  <SectionCard v-if="review.routes.length" :title="t('wallet.review.payWith')">
    <div class="stack" role="radiogroup" :aria-label="t('wallet.review.payWith')">
      <ChoiceRow
        v-for="route in review.routes"
        :key="route.account.provider.id"
        group="provider"
        :value="route.account.provider.id"
        :label="route.account.provider.name"
        :hint="hintFor(route)"
        :amount="format.amount(route.total.amount, route.total.currency)"
        :model-value="review.route?.account.provider.id"
        @update:model-value="chosen = $event"
      />
    </div>
  </SectionCard>
  <section v-if="review.otherMethods.length" class="others muted small">
    <h2 class="small">{{ t('wallet.review.otherWays') }}</h2>
    <p v-for="{ names, price } in otherWays(review.otherMethods)" :key="price" class="line">
      <span>{{ names }}</span>
      <span class="figures">{{ price }}</span>
    </p>
  </section>
</template>

<style scoped>
.others {
  display: grid;
  gap: var(--space-1);
  padding-inline: var(--space-4);
}
</style>
