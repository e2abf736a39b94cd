<script setup lang="ts">
import { computed, onBeforeUnmount } from 'vue'
import { fingerprint } from '../../../src/protocol/keys.ts'
import type { Transfer } from '../../../src/wallet/cheques.ts'
import { findAccount } from '../../../src/wallet/data.ts'
import { balanceOf } from '../../../src/wallet/funds.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import { recipient } from '../follow.ts'
import CodeInput from '../parts/CodeInput.vue'
import TransferForm from '../parts/TransferForm.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { wallet } from '../phone.ts'
import { withPin } from '../pin.ts'
import { replace } from '../route.ts'
import { store } from '../store.ts'

const format = useFormat()
const account = computed(() => findAccount(store.data, recipient.value?.provider))
const hint = computed(() => {
  if (!account.value) return undefined
  const { offline, limit } = balanceOf(store.data, account.value, store.now)
  return t('wallet.send.most', {
    amount: format.amount(Math.min(offline, limit), account.value.provider.currency),
  })
})

async function send(transfer: Transfer): Promise<void> {
  const to = recipient.value
  const cheque = to && (await withPin((pin) => wallet.sendMoney(to, { ...transfer, pin })))
  if (cheque) replace(`entry/${cheque.hash}`)
}

onBeforeUnmount(() => (recipient.value = undefined))
</script>

<template>
  <WalletScreen :title="t('wallet.send.title')">
    <template v-if="recipient && account">
      <p class="muted">
        {{ t('wallet.send.to', { provider: account.provider.name }) }}<br />
        <code>{{ fingerprint(recipient.party.id) }}</code>
      </p>
      <TransferForm
        :currency="account.provider.currency"
        :action="t('wallet.send.send')"
        :hint
        :submit="send"
      />
    </template>
    <template v-else>
      <p class="muted">{{ t('wallet.send.how') }}</p>
      <CodeInput />
    </template>
  </WalletScreen>
</template>
