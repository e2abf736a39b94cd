<script setup lang="ts">
import { CreditCard } from '@lucide/vue'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { useShop } from '../../shell/shop.ts'
import EmptyState from '../../ui/EmptyState.vue'
import { failureText, t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import LoadingState from '../parts/LoadingState.vue'
import KeyCard from './KeyCard.vue'
import LatePayments from './LatePayments.vue'
import WaysToPay from './WaysToPay.vue'

const shop = useShop()
const { data: status, error, refresh } = useLive('stripe.status', {}, ['settings', 'sync'])
</script>

<template>
  <OfficePage :title="t('stripe.title')" :description="t('stripe.about')">
    <LoadingState v-if="!status" :error />
    <template v-else>
      <SectionCard v-if="shop.demo && status.trouble" flush
        ><EmptyState :icon="CreditCard" :title="failureText(status.trouble)"
      /></SectionCard>
      <NoticeBanner v-else-if="status.trouble" tone="warning">
        {{ failureText(status.trouble) }}
      </NoticeBanner>
      <KeyCard v-if="!shop.demo" :facts="status.key" />
      <WaysToPay v-if="status.key.mode" :key="status.key.mode" :settings="status.settings" :refresh />
      <LatePayments />
    </template>
  </OfficePage>
</template>
