<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import type { Amount } from '../../../src/money/amount.ts'
import AmountField from '../../ui/AmountField.vue'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import type { Give } from '../counter.ts'
import OrderDialog from './OrderDialog.vue'

const { initial, save } = defineProps<{
  title: string
  description?: string
  label: string
  action: string
  initial?: Amount
  /** A tap on one saves it at once. */
  presets: { label?: string; amount: Amount }[]
  save: (give: Give, amount: Amount) => Promise<unknown>
}>()
const format = useFormat()
const amount = ref(initial)

const form = useTemplateRef('form')
const choose = (preset: Amount): unknown => form.value?.submit((give) => save(give, preset))
</script>

<template>
  <OrderDialog ref="form" :title :description :action :save="(give) => save(give, amount ?? 0)" pad="below">
    <AmountField v-model="amount" :label inputmode="none" large required />
    <div class="presets figures">
      <BaseButton v-for="(preset, index) in presets" :key="index" @click="choose(preset.amount)">
        <span class="preset">
          <small v-if="preset.label" class="muted">{{ preset.label }}</small>
          {{ format.amount(preset.amount) }}
        </span>
      </BaseButton>
    </div>
  </OrderDialog>
</template>

<style scoped>
.presets {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(6rem, 1fr));
  gap: var(--space-2);
}

.presets > button {
  padding-inline: var(--space-1);
}

.preset {
  display: grid;
  padding-block: var(--space-1);
}
</style>
