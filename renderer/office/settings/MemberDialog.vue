<script setup lang="ts">
import { reactive, ref } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { call } from '../../shell/till.ts'
import { t } from '../../ui/i18n.ts'
import SelectField from '../../ui/SelectField.vue'
import SwitchField from '../../ui/SwitchField.vue'
import TextField from '../../ui/TextField.vue'
import FieldRow from '../parts/FieldRow.vue'
import PinField from '../parts/PinField.vue'

type Member = Output<'staff.list'>[number]

const { member } = defineProps<{ member?: Member }>()
const emit = defineEmits<{ close: [] }>()

const roles = (['cashier', 'manager', 'owner'] as const).map((value) => ({
  value,
  label: t(`shell.role.${value}`),
}))
const draft = reactive<Omit<Member, 'id'>>({ name: '', role: 'cashier', active: true, ...member })
const [pin, repeated, mismatch] = [ref(''), ref(''), ref(false)]

async function save(): Promise<void> {
  mismatch.value = pin.value !== repeated.value
  if (mismatch.value) return
  await call('staff.save', { ...draft, pin: pin.value || undefined })
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="member ? t('office.editNamed', { name: member.name }) : t('settings.staff.add')"
    :save
    @close="emit('close')"
  >
    <TextField
      v-model="draft.name"
      :label="t('office.field.name')"
      maxlength="40"
      pattern=".*\S.*"
      required
    />
    <SelectField
      v-model="draft.role"
      :label="t('settings.staff.role')"
      :hint="t(`settings.staff.may.${draft.role}`)"
      :options="roles"
    />
    <FieldRow>
      <PinField
        v-model="pin"
        :label="t(member ? 'settings.staff.newPin' : 'office.pin')"
        :hint="t(member ? 'settings.staff.keepPin' : 'office.pinRule')"
        :required="!member"
      />
      <PinField
        v-model="repeated"
        :label="t('office.pinAgain')"
        :error="mismatch ? t('office.pinMismatch') : ''"
        @input="mismatch = false"
      />
    </FieldRow>
    <SwitchField
      v-if="member"
      v-model="draft.active"
      :label="t('settings.staff.active')"
      :hint="t('settings.staff.activeHint')"
    />
  </FormDialog>
</template>
