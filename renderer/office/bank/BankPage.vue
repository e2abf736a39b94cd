<script setup lang="ts">
import { CircleCheck, Landmark } from '@lucide/vue'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { useShop } from '../../shell/shop.ts'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import LoadingState from '../parts/LoadingState.vue'
import CodesCard from './CodesCard.vue'
import CreditCards from './CreditCards.vue'
import NoCodes from './NoCodes.vue'
import RefundsCard from './RefundsCard.vue'
import StatementReader from './StatementReader.vue'

const [shop, router] = [useShop(), useRouter()]
const { data: review, error } = useLive('bank.review', {}, ['sales'])
const { data: settings } = useLive('bank.settings', {}, ['settings'])

const isClear = computed(() => Object.values(review.value ?? {}).every((list) => list.length === 0))
const missing = computed(() => {
  const suggested = new Set(review.value?.suggestions.map(({ code }) => code.reference))
  return (
    review.value?.codes.filter(({ difference, reference }) => difference < 0 && !suggested.has(reference)) ??
    []
  )
})
</script>

<template>
  <OfficePage wide :title="t('bank.title')" :description="t('bank.description')">
    <LoadingState v-if="!review || !settings" :error />
    <NoCodes v-else-if="isClear && !settings.method" />
    <SectionCard v-else-if="isClear && !settings.account" flush>
      <EmptyState :icon="Landmark" :title="t('bank.unused')" :text="t('bank.unusedText')">
        <BaseButton v-if="shop.may('owner')" variant="primary" @click="router.push('/settings/bank')">{{
          t('bank.setUp')
        }}</BaseButton>
      </EmptyState>
    </SectionCard>
    <template v-else>
      <StatementReader />
      <SectionCard v-if="isClear" flush
        ><EmptyState :icon="CircleCheck" :title="t('bank.clear')" :text="t('bank.clearText')"
      /></SectionCard>
      <RefundsCard :refunds="review.refunds" />
      <CreditCards :review>
        <CodesCard name="surplus" :codes="review.codes.filter(({ difference }) => difference > 0)" />
        <CodesCard name="missing" :codes="missing" />
      </CreditCards>
    </template>
  </OfficePage>
</template>
