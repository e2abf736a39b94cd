<script setup lang="ts">
import { Nfc } from '@lucide/vue'
import { onScopeDispose, ref } from 'vue'
import { Refusal } from '../../../src/refusal.ts'
import type { Output } from '../../../src/till/contract.ts'
import { useSubmit } from '../../shell/submit.ts'
import { attempt, call } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import BusySpinner from '../../ui/BusySpinner.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import type { Voucher } from './store.ts'

const { voucher } = defineProps<{ voucher: Voucher }>()
const emit = defineEmits<{ close: [] }>()

const result = ref<Output<'devices.writeCard'>>()
const isInUse = ref(false)
const writing = useSubmit(async (overwrite: boolean) => {
  isInUse.value = false
  try {
    result.value = await call('devices.writeCard', { qr: voucher.qr, code: voucher.code, overwrite })
  } catch (error) {
    isInUse.value = error instanceof Refusal && error.code === 'card-not-blank'
    throw error
  }
})

void writing.run(false)
onScopeDispose(() => writing.busy && void attempt('devices.stopWriting', {}))
</script>

<template>
  <ModalDialog
    :title="t('devices.card.write')"
    :description="t('devices.card.copyable')"
    @close="emit('close')"
  >
    <NoticeBanner v-if="result" tone="success" :title="t('devices.card.written')">
      {{ t(`devices.card.${result.written}`) }}
    </NoticeBanner>
    <NoticeBanner v-else-if="writing.error" tone="danger">{{ writing.error }}</NoticeBanner>
    <EmptyState v-else :icon="Nfc" :title="t('devices.card.hold')"><BusySpinner /></EmptyState>
    <template #actions>
      <BaseButton v-if="isInUse" variant="danger" @click="writing.run(true)">{{
        t('devices.card.overwrite')
      }}</BaseButton>
      <BaseButton v-if="writing.error" @click="writing.run(false)">{{ t('devices.card.again') }}</BaseButton>
      <BaseButton :variant="result ? 'primary' : 'secondary'" autofocus @click="emit('close')">
        {{ t(result ? 'office.done' : 'ui.cancel') }}
      </BaseButton>
    </template>
  </ModalDialog>
</template>
