<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { call } from '../../shell/till.ts'
import AmountField from '../../ui/AmountField.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import TextField from '../../ui/TextField.vue'
import { differenceText, type ShiftReport } from './sheet.ts'

const { id, expected } = defineProps<{
  id: string
  /** Left out for a shift that another till, or this one before a restore, left open. */
  status?: Output<'shifts.current'>
  /** Left out for a cashier, who counts blind. */
  expected?: number
}>()
const emit = defineEmits<{ close: []; closed: [report: ShiftReport] }>()

const format = useFormat()
const counted = ref<number>()
const note = ref('')

const hint = computed(() => {
  if (expected === undefined) return undefined
  const amount = format.amount(expected)
  if (counted.value === undefined) return t('shift.shouldHold', { amount })
  return t('shift.wouldBe', { amount, verdict: differenceText(counted.value - expected) })
})

async function save(): Promise<void> {
  if (counted.value === undefined) return
  emit('closed', await call('shifts.close', { id, counted: counted.value, note: note.value }))
}
</script>

<template>
  <FormDialog
    :title="t('shift.close')"
    :confirm-label="t('shift.close')"
    :description="t('shift.closeHint')"
    :save
    @close="emit('close')"
  >
    <AmountField v-model="counted" :label="t('shift.countedCash')" :hint large required />
    <TextField v-model="note" :label="t('shift.closeNote')" maxlength="200" />
    <NoticeBanner v-if="status?.shift?.float === null" tone="warning">{{ t('shift.noFloat') }}</NoticeBanner>
    <NoticeBanner v-if="status?.partPaid" tone="warning">
      {{ t('shift.partPaid', { amount: format.amount(status.partPaid) }) }}
    </NoticeBanner>
    <NoticeBanner v-if="status?.payLinks">{{ t('shift.payLinks', status.payLinks) }}</NoticeBanner>
  </FormDialog>
</template>
