<script setup lang="ts">
import { computed } from 'vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import ScanButton from '../parts/ScanButton.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { route } from '../route.ts'
import { store } from '../store.ts'
import RequestReview from './RequestReview.vue'

const request = computed(() => Object.values(store.data.requests).find(({ key }) => key === route.value.id))
</script>

<template>
  <!-- Each revision is reviewed afresh, however it arrives. -->
  <RequestReview v-if="request" :key="request.hash" :request />
  <WalletScreen v-else :title="t('wallet.review.title')">
    <EmptyState :title="t('wallet.review.expired')" />
    <template #next><ScanButton :label="t('wallet.scan.title')" /></template>
  </WalletScreen>
</template>
