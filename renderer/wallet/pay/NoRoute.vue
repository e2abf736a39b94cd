<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { pack } from '../../../src/protocol/envelope/code.ts'
import type { AcceptedProvider } from '../../../src/protocol/methods.ts'
import type { PayRequest } from '../../../src/wallet/data.ts'
import type { Review } from '../../../src/wallet/review.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import { wallet } from '../phone.ts'
import AddProviderDialog from '../settings/AddProviderDialog.vue'
import { store } from '../store.ts'

const { request } = defineProps<{ request: PayRequest; review: Review }>()

const joining = shallowRef<AcceptedProvider>()
const stopped = computed(() => store.data.accounts.some(({ revoked }) => revoked))

/** A provider that has just been added can say who is asking. */
async function checkAgain(): Promise<void> {
  joining.value = undefined
  await wallet.read(pack(request.tokens))
}

const hostOf = (url: string): string => new URL(url).host
</script>

<template>
  <template v-if="!review.routes.length">
    <NoticeBanner>
      {{ t(stopped ? 'wallet.review.stopped' : `wallet.review.noRoute.${request.payee.kind}`) }}
    </NoticeBanner>
    <BaseButton v-for="provider in review.joinable" :key="provider.id" @click="joining = provider">
      {{ t('wallet.review.join', { host: hostOf(provider.url) }) }}
    </BaseButton>
  </template>
  <AddProviderDialog v-if="joining" :suggested="joining" @close="checkAgain" />
</template>
