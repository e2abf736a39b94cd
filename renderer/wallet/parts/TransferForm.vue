<script setup lang="ts">
import { ref, watch } from 'vue'
import type { Transfer } from '../../../src/wallet/cheques.ts'
import AmountField from '../../ui/AmountField.vue'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import TextField from '../../ui/TextField.vue'
import { useAction } from '../action.ts'

const NAME_KEY = 'countersign-wallet-name'

const { submit } = defineProps<{
  currency: string
  action: string
  hint?: string
  submit: (transfer: Transfer) => Promise<void>
}>()

const amount = ref<number>()
const note = ref('')
const name = ref(localStorage.getItem(NAME_KEY) ?? '')

const sending = useAction(() => submit({ amount: amount.value ?? 0, note: note.value, name: name.value }))

watch(name, (typed) => localStorage.setItem(NAME_KEY, typed))
</script>

<template>
  <form class="stack" @submit.prevent="sending.run">
    <AmountField v-model="amount" :label="t('wallet.transfer.amount')" :currency :hint large />
    <TextField v-model="note" :label="t('wallet.transfer.note')" maxlength="60" />
    <TextField v-model="name" :label="t('wallet.transfer.name')" maxlength="60" autocomplete="name" />
    <NoticeBanner v-if="sending.problem" tone="danger">{{ sending.problem }}</NoticeBanner>
    <BaseButton type="submit" variant="primary" size="lg" block :busy="sending.isBusy">{{
      action
    }}</BaseButton>
  </form>
</template>
