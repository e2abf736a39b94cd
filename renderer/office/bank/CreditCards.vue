<script setup lang="ts">
import { shallowRef } from 'vue'
import { attempt, call } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import { showToast } from '../../ui/toasts.ts'
import CreditCell from './CreditCell.vue'
import MatchDialog from './MatchDialog.vue'
import ReviewCard from './ReviewCard.vue'
import SaleCell from './SaleCell.vue'
import type { Credit, Review } from './views.ts'

defineProps<{ review: Review }>()
const format = useFormat()
const matching = shallowRef<Credit>()

function sayMatched(credits: string[]): void {
  const run = (): void => void attempt('bank.unmatch', { credits })
  showToast(t('bank.matched', credits.length), 'success', { label: t('office.undo'), run })
}

async function accept(suggestions: Review['suggestions']): Promise<void> {
  const pairs = suggestions.map(({ credit, code }) => ({ credit: credit.id, reference: code.reference }))
  if ((await attempt('bank.match', { pairs })) === null) sayMatched(pairs.map(({ credit }) => credit))
}

async function matchByHand({ id: credit }: Credit, reference: string): Promise<void> {
  await call('bank.match', { pairs: [{ credit, reference }] })
  matching.value = undefined
  sayMatched([credit])
}

async function setAside(unknown: Credit[]): Promise<void> {
  const credits = unknown.map(({ id }) => id)
  if ((await attempt('bank.setAside', { credits, aside: true })) !== null) return
  // Another credit's dialog may have been opened meanwhile.
  if (credits.includes(matching.value?.id ?? '')) matching.value = undefined
  const run = (): void => void attempt('bank.setAside', { credits, aside: false })
  showToast(t('bank.unknown.done', credits.length), 'info', { label: t('office.undo'), run })
}
</script>

<template>
  <ReviewCard
    name="suggestions"
    :columns="['credit', 'sale', 'amount']"
    :rows="review.suggestions"
    :key-of="({ credit }) => credit.id"
  >
    <template v-if="review.suggestions.length > 1" #all>
      <BaseButton @click="accept(review.suggestions)">{{ t('bank.suggestions.all') }}</BaseButton>
    </template>
    <template #default="{ row }">
      <CreditCell :credit="row.credit" />
      <SaleCell :code="row.code">
        <small v-if="row.rivals > 0">{{ t('bank.suggestions.rivals', row.rivals) }}</small>
      </SaleCell>
      <td class="number figures">{{ format.amount(row.credit.amount) }}</td>
    </template>
    <template #actions="{ row }">
      <BaseButton variant="quiet" @click="matching = row.credit">{{
        t('bank.suggestions.other')
      }}</BaseButton>
      <BaseButton @click="accept([row])">{{ t('bank.suggestions.accept') }}</BaseButton>
    </template>
  </ReviewCard>

  <slot />

  <ReviewCard name="unknown" :columns="['credit', 'amount']" :rows="review.unknown" :key-of="({ id }) => id">
    <template v-if="review.unknown.length > 1" #all>
      <BaseButton @click="setAside(review.unknown)">{{ t('bank.unknown.all') }}</BaseButton>
    </template>
    <template #default="{ row }">
      <CreditCell :credit="row" />
      <td class="number figures">{{ format.amount(row.amount) }}</td>
    </template>
    <template #actions="{ row }">
      <BaseButton variant="quiet" @click="matching = row">{{ t('bank.unknown.match') }}</BaseButton>
      <BaseButton @click="setAside([row])">{{ t('bank.unknown.aside') }}</BaseButton>
    </template>
  </ReviewCard>

  <MatchDialog
    v-if="matching"
    :credit="matching"
    :match="matchByHand"
    @aside="setAside([matching])"
    @close="matching = undefined"
  />
</template>
