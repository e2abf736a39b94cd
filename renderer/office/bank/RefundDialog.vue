<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Input } from '../../../src/till/contract.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { call } from '../../shell/till.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SegmentedControl from '../../ui/SegmentedControl.vue'
import type { Review } from './views.ts'

type Way = Input<'bank.payRefund'>['way']

const { refund } = defineProps<{ refund: Review['refunds'][number] }>()
const emit = defineEmits<{ close: [] }>()

const format = useFormat()
const way = ref<Way>('transfer')
const options = computed(() => {
  const ways: Way[] = ['transfer', 'cash']
  if (refund.code.difference <= -refund.amount) ways.push('set-off')
  return ways.map((value) => ({ value, label: t(`bank.refunds.way.${value}`) }))
})

async function save(): Promise<void> {
  await call('bank.payRefund', { id: refund.id, way: way.value })
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="t('bank.refunds.dialog', { amount: format.amount(refund.amount) })"
    :confirm-label="t('bank.refunds.record')"
    :save
    @close="emit('close')"
  >
    <NoticeBanner v-if="refund.code.difference < 0" tone="warning">{{ t('bank.refunds.risk') }}</NoticeBanner>
    <SegmentedControl v-model="way" :label="t('bank.refunds.how')" :options />
    <p>
      {{
        t(`bank.refunds.does.${way}`, {
          amount: format.amount(way === 'cash' ? refund.inCash : refund.amount),
        })
      }}
    </p>
  </FormDialog>
</template>
