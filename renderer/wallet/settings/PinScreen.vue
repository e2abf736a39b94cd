<script setup lang="ts">
import { reactive, ref } from 'vue'
import { toAmount } from '../../../src/money/amount.ts'
import AmountField from '../../ui/AmountField.vue'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import TextField from '../../ui/TextField.vue'
import { showToast } from '../../ui/toasts.ts'
import { explain } from '../failures.ts'
import WalletScreen from '../parts/WalletScreen.vue'
import { wallet } from '../phone.ts'
import { withPin } from '../pin.ts'
import { goBack } from '../route.ts'
import { store } from '../store.ts'

const SUGGESTED_THRESHOLD = '20'
const digits = { type: 'password', inputmode: 'numeric', maxlength: 8 }

const typed = reactive({ pin: '', again: '', code: '' })
const errors = ref<Partial<typeof typed>>({})
const isForgotten = ref(false)
const isBusy = ref(false)
const thresholds = reactive<Record<string, number | undefined>>({})
for (const { currency } of store.data.accounts.map(({ provider }) => provider)) {
  thresholds[currency] = store.data.pin?.thresholds[currency] ?? toAmount(SUGGESTED_THRESHOLD, currency)
}

async function finish(action: (current?: string) => Promise<void>, done: string): Promise<void> {
  if (!(await withPin((current) => action(current).then(() => true)))) return
  showToast(t(done), 'success')
  goBack()
}

async function save(): Promise<void> {
  errors.value = typed.pin === typed.again ? {} : { again: t('wallet.pin.differs') }
  if (errors.value.again || isBusy.value) return
  isBusy.value = true
  const chosen = Object.fromEntries(
    Object.entries(thresholds).map(([currency, amount]) => [currency, amount ?? 0]),
  )
  await finish(
    (current) => wallet.setPin({ pin: typed.pin, thresholds: chosen }, current),
    'wallet.pin.set',
  ).catch((error) => (errors.value = { pin: explain(error) }))
  isBusy.value = false
}

const turnOff = (): Promise<void> => finish((pin) => wallet.removePin({ pin }), 'wallet.pin.removed')

async function reset(): Promise<void> {
  await finish(() => wallet.removePin({ recoveryCode: typed.code }), 'wallet.pin.removed').catch(
    (error) => (errors.value = { code: explain(error) }),
  )
}
</script>

<template>
  <WalletScreen :title="t('wallet.pin.title')">
    <p class="muted">{{ t('wallet.pin.why') }}</p>
    <form class="stack" @submit.prevent="save">
      <TextField
        v-model="typed.pin"
        v-bind="digits"
        :label="t('wallet.pin.new')"
        :hint="t('wallet.pin.shape')"
        :error="errors.pin"
      />
      <TextField v-model="typed.again" v-bind="digits" :label="t('wallet.pin.again')" :error="errors.again" />
      <AmountField
        v-for="(_, currency) in thresholds"
        :key="currency"
        v-model="thresholds[currency]"
        :currency
        :label="t('wallet.pin.threshold', { currency })"
      />
      <BaseButton type="submit" variant="primary" size="lg" block :busy="isBusy">
        {{ t(store.data.pin ? 'wallet.pin.change' : 'wallet.pin.turnOn') }}
      </BaseButton>
    </form>
    <div v-if="store.data.pin" class="stack">
      <BaseButton block @click="turnOff">{{ t('wallet.pin.turnOff') }}</BaseButton>
      <BaseButton variant="quiet" block @click="isForgotten = true">{{
        t('wallet.pin.forgotten')
      }}</BaseButton>
    </div>
    <ModalDialog
      v-if="isForgotten"
      :title="t('wallet.pin.forgotten')"
      @close="isForgotten = false"
      @submit="reset"
    >
      <TextField
        v-model="typed.code"
        :label="t('wallet.recovery.title')"
        :error="errors.code"
        autocapitalize="characters"
        spellcheck="false"
      />
      <template #actions>
        <BaseButton type="submit" variant="primary" size="lg" block>{{ t('wallet.pin.turnOff') }}</BaseButton>
      </template>
    </ModalDialog>
  </WalletScreen>
</template>
