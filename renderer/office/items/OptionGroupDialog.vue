<script setup lang="ts">
import { Plus, Trash2 } from '@lucide/vue'
import { ref } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import FormDialog from '../../shell/FormDialog.vue'
import { call } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import DecimalField from '../../ui/DecimalField.vue'
import { t } from '../../ui/i18n.ts'
import IconButton from '../../ui/IconButton.vue'
import TextField from '../../ui/TextField.vue'
import FieldRow from '../parts/FieldRow.vue'
import PriceField from '../parts/PriceField.vue'

const MOST_OPTIONS = 50

const { group } = defineProps<{ group?: Output<'catalog.optionGroups'>[number] }>()
const emit = defineEmits<{ close: [] }>()

const blank = (): { id: string; name: string; price?: string } => ({
  id: crypto.randomUUID().slice(-12),
  name: '',
})

const name = ref(group?.name ?? '')
const min = ref<string | undefined>(String(group?.min ?? 0))
const max = ref<string | undefined>(String(group?.max ?? 1))
const options = ref<ReturnType<typeof blank>[]>(structuredClone(group?.options) ?? [blank()])

async function save(): Promise<void> {
  await call('catalog.saveOptionGroup', {
    ...{ id: group?.id, name: name.value, min: Number(min.value), max: Number(max.value) },
    options: options.value.map(({ price = '0', ...option }) => ({ ...option, price })),
  })
  emit('close')
}
</script>

<template>
  <FormDialog
    :title="group ? t('office.editNamed', { name: group.name }) : t('items.options.add')"
    :save
    @close="emit('close')"
  >
    <TextField
      v-model="name"
      :label="t('items.field.name')"
      :hint="t('items.options.nameHint')"
      maxlength="120"
      pattern=".*\S.*"
      required
    />
    <FieldRow>
      <DecimalField
        v-model="min"
        :label="t('items.options.min')"
        :decimals="0"
        :max="String(MOST_OPTIONS)"
        required
      />
      <DecimalField
        v-model="max"
        :label="t('items.options.max')"
        :decimals="0"
        min="1"
        :max="String(MOST_OPTIONS)"
        required
      />
    </FieldRow>
    <div v-for="(option, index) in options" :key="option.id" class="option">
      <TextField
        v-model="option.name"
        :label="t('items.options.option')"
        :hide-label="index > 0"
        maxlength="120"
        pattern=".*\S.*"
        required
      />
      <PriceField
        v-model="option.price"
        :label="t('items.options.extra')"
        :hide-label="index > 0"
        placeholder="0"
      />
      <IconButton
        :icon="Trash2"
        :label="t('office.removeNamed', { name: option.name })"
        :disabled="options.length === 1"
        @click="options.splice(index, 1)"
      />
    </div>
    <div v-if="options.length < MOST_OPTIONS">
      <BaseButton :icon="Plus" @click="options.push(blank())">{{ t('items.options.addOption') }}</BaseButton>
    </div>
  </FormDialog>
</template>

<style scoped>
.option {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 8rem auto;
  align-items: end;
  gap: var(--space-2);
}
</style>
