<script setup lang="ts">
import { Unlink } from '@lucide/vue'
import { defineAsyncComponent, onMounted, ref, shallowRef } from 'vue'
import { toLink } from '../../../src/protocol/envelope/code.ts'
import type { PayRequest } from '../../../src/wallet/data.ts'
import { hasExpired, previewRequest } from '../../../src/wallet/requests.ts'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import { explain } from '../failures.ts'
import BigAmount from '../parts/BigAmount.vue'
import SetUpButton from '../parts/SetUpButton.vue'
import WaitScreen from '../parts/WaitScreen.vue'
import RequestItems from '../pay/RequestItems.vue'
import { replace, walletUrl } from '../route.ts'
import { store } from '../store.ts'
import { nameOf, written } from '../words.ts'

/** About the most that any QR code holds at level M. */
const LONGEST_LINK = 2300

const QrCode = defineAsyncComponent(() => import('../../ui/QrCode.vue'))
const HandOverDialog = defineAsyncComponent(() => import('../parts/HandOverDialog.vue'))

const { code } = defineProps<{ code: string }>()

const link = toLink(walletUrl, code)
const request = shallowRef<PayRequest>()
const problem = ref<string>()
const isRead = ref(false)
const isHandingOver = ref(false)
/** A phone is where the link belongs, so only a computer shows its code unasked. */
const isPhone = matchMedia('(pointer: coarse)').matches
const showsCode = ref(!isPhone)

onMounted(async () => {
  try {
    request.value = await previewRequest(code, store.now)
  } catch (error) {
    problem.value = explain(error)
  }
  isRead.value = true
})
</script>

<template>
  <WaitScreen v-if="problem">
    <EmptyState role="alert" :icon="Unlink" :title="t('wallet.link.broken')" :text="problem">
      <BaseButton @click="replace('')">{{ t('wallet.link.toWallet') }}</BaseButton>
    </EmptyState>
  </WaitScreen>
  <main v-else-if="isRead" class="screen">
    <header class="stack centred">
      <h1>
        {{ request ? t('wallet.review.asks', { name: nameOf(request.payee) }) : t('wallet.link.title') }}
      </h1>
      <BigAmount v-if="request" :text="written(request.claims.details.total.amount)" />
    </header>
    <NoticeBanner v-if="request && hasExpired(request, store.now)" tone="warning">
      {{ t('wallet.review.expired') }}
    </NoticeBanner>
    <SectionCard
      v-if="showsCode && link.length <= LONGEST_LINK"
      :title="t('wallet.link.onPhone')"
      :description="t('wallet.link.onPhoneHow')"
    >
      <div class="stack centred"><QrCode :frames="[link]" :label="t('wallet.link.code')" /></div>
    </SectionCard>
    <RequestItems v-if="request" :request />
    <p v-if="request" class="muted small centred">{{ t('wallet.link.nothingKept') }}</p>
    <BaseButton v-if="!showsCode && link.length <= LONGEST_LINK" variant="quiet" @click="showsCode = true">
      {{ t('wallet.link.otherPhone') }}
    </BaseButton>
    <footer :class="isPhone ? 'next' : 'stack'">
      <SetUpButton :variant="isPhone ? 'primary' : 'secondary'" />
      <BaseButton block @click="isHandingOver = true">{{ t('wallet.link.elsewhere') }}</BaseButton>
    </footer>
    <HandOverDialog v-if="isHandingOver" :code @close="isHandingOver = false" />
  </main>
</template>

<style scoped>
header {
  gap: var(--space-1);
  margin-top: var(--space-4);
}

h1 {
  font-size: var(--text-lg);
}
</style>
