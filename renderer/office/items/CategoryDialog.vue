<script setup lang="ts">
import { ref } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { call } from '../../shell/till.ts'
import { t } from '../../ui/i18n.ts'
import TextField from '../../ui/TextField.vue'
import ColourField from './ColourField.vue'

const { category } = defineProps<{ category?: Output<'catalog.categories'>[number] }>()
const emit = defineEmits<{ close: []; saved: [id: string] }>()

const name = ref(category?.name ?? '')
const colour = ref<string | undefined>(category?.colour ?? 'teal')

async function save(): Promise<void> {
  emit(
    'saved',
    await call('catalog.saveCategory', { id: category?.id, name: name.value, colour: colour.value }),
  )
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="category ? t('office.editNamed', { name: category.name }) : t('items.categories.add')"
    :save
    @close="emit('close')"
  >
    <TextField v-model="name" :label="t('items.field.name')" maxlength="120" pattern=".*\S.*" required />
    <ColourField v-model="colour" />
  </FormDialog>
</template>
