<script setup lang="ts">
import { ref } from 'vue'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import TextField from '../../ui/TextField.vue'
import { showToast } from '../../ui/toasts.ts'
import { useAction } from '../action.ts'
import WalletScreen from '../parts/WalletScreen.vue'
import { wallet } from '../phone.ts'
import { withPin } from '../pin.ts'
import { replace } from '../route.ts'
import { store } from '../store.ts'
import { explainCall } from './address.ts'

const address = ref(store.config.provider ?? '')
const code = ref('')

const recovery = useAction(
  async () => {
    const provider = await withPin((pin) => wallet.recover(address.value, code.value, pin))
    if (provider) open(provider.id)
  },
  (error) => explainCall(error, address.value),
)

function open(provider: string): void {
  store.shownProvider = provider
  showToast(t('wallet.recover.done'), 'success')
  replace('')
}
</script>

<template>
  <WalletScreen :title="t('wallet.recover.title')">
    <p class="muted">{{ t('wallet.recover.how') }}</p>
    <form class="stack" @submit.prevent="recovery.run">
      <TextField
        v-model="code"
        :label="t('wallet.recovery.title')"
        autocapitalize="characters"
        spellcheck="false"
      />
      <TextField
        v-model="address"
        :label="t('wallet.providers.address')"
        inputmode="url"
        autocapitalize="none"
      />
      <NoticeBanner v-if="recovery.problem" tone="danger">{{ recovery.problem }}</NoticeBanner>
      <BaseButton type="submit" variant="primary" size="lg" block :busy="recovery.isBusy">{{
        t('wallet.recover.go')
      }}</BaseButton>
    </form>
  </WalletScreen>
</template>
