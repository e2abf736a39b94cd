<script setup lang="ts">
import { ref } from 'vue'
import FormDialog from '../../shell/FormDialog.vue'
import { call } from '../../shell/till.ts'
import AmountField from '../../ui/AmountField.vue'
import { t } from '../../ui/i18n.ts'
import TextField from '../../ui/TextField.vue'

const { task, float } = defineProps<{ task: 'payIn' | 'payOut' | 'correctFloat'; float: number }>()
const emit = defineEmits<{ close: [] }>()

const amount = ref(task === 'correctFloat' ? float : undefined)
const reason = ref('')
const isZero = ref(false)

async function save(): Promise<void> {
  isZero.value = amount.value === 0 && task !== 'correctFloat'
  if (amount.value === undefined || isZero.value) return
  if (task === 'correctFloat') await call('shifts.correctFloat', { float: amount.value })
  else await call(`shifts.${task}`, { amount: amount.value, reason: reason.value })
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="t(`shift.${task}`)"
    :description="t(`shift.${task}Hint`)"
    size="sm"
    :save
    @close="emit('close')"
  >
    <AmountField
      v-model="amount"
      :label="t('shift.amount')"
      :error="isZero ? t('shift.zero') : ''"
      large
      required
    />
    <TextField
      v-if="task !== 'correctFloat'"
      v-model="reason"
      :label="t('shift.reason')"
      maxlength="120"
      pattern=".*\S.*"
      required
    />
  </FormDialog>
</template>
