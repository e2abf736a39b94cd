<script setup lang="ts">
import { shallowRef } from 'vue'
import type { Transfer } from '../../../src/wallet/cheques.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import { useArrival } from '../arrival.ts'
import BigAmount from '../parts/BigAmount.vue'
import CodeForFriend from '../parts/CodeForFriend.vue'
import ScanButton from '../parts/ScanButton.vue'
import TransferForm from '../parts/TransferForm.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { wallet } from '../phone.ts'
import { store } from '../store.ts'

const format = useFormat()
/** Without an amount, it is the wallet's own code and the sender chooses. */
const shown = shallowRef<{ code: string; amount?: number }>()

async function ask(transfer: Transfer): Promise<void> {
  const { link } = await wallet.requestMoney({ ...transfer, provider: store.account?.provider.id })
  shown.value = { code: link, amount: transfer.amount }
}

async function showOwnCode(): Promise<void> {
  shown.value = { code: await wallet.ownCode(store.account?.provider.id) }
}

useArrival('cheque-received')
</script>

<template>
  <WalletScreen v-if="shown" :title="t('wallet.ask.title')" :back="() => (shown = undefined)">
    <BigAmount v-if="shown.amount" class="centred" :text="format.amount(shown.amount)" />
    <CodeForFriend :code="shown.code" :label="t(shown.amount ? 'wallet.ask.code' : 'wallet.topUp.code')" />
    <p class="muted centred">{{ t('wallet.ask.how') }}</p>
    <template #next><ScanButton :label="t('wallet.ask.scan')" /></template>
  </WalletScreen>
  <WalletScreen v-else :title="t('wallet.ask.title')">
    <TransferForm :currency="format.currency" :action="t('wallet.ask.make')" :submit="ask" />
    <BaseButton variant="quiet" block @click="showOwnCode">{{ t('wallet.ask.anyAmount') }}</BaseButton>
  </WalletScreen>
</template>
