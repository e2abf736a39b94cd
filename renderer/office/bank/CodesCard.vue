<script setup lang="ts">
import { shallowRef } from 'vue'
import FormDialog from '../../shell/FormDialog.vue'
import { call } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import StatusPill from '../../ui/StatusPill.vue'
import ReviewCard from './ReviewCard.vue'
import SaleCell from './SaleCell.vue'
import type { Code } from './views.ts'

/** Sales that lack money, or those that brought too much. */
defineProps<{ name: 'missing' | 'surplus'; codes: Code[] }>()
const format = useFormat()
const closing = shallowRef<Code>()

async function close({ reference, difference }: Code): Promise<void> {
  await call('bank.close', { reference, difference })
  closing.value = undefined
}
</script>

<template>
  <ReviewCard
    :name
    :columns="['sale', 'state', 'amount', 'received']"
    :rows="codes"
    :key-of="({ reference }) => reference"
  >
    <template #default="{ row }">
      <SaleCell :code="row" />
      <td>
        <StatusPill :tone="row.state === 'unpaid' ? 'neutral' : 'warning'">{{
          t(`bank.state.${row.state}`)
        }}</StatusPill>
        <small class="figures">{{ row.reference }}</small>
      </td>
      <td class="number figures">{{ format.amount(row.amount) }}</td>
      <td class="number figures">{{ format.amount(row.received) }}</td>
    </template>
    <template #actions="{ row }">
      <BaseButton @click="closing = row">{{ t(`bank.${name}.close`) }}</BaseButton>
    </template>
  </ReviewCard>
  <FormDialog
    v-if="closing"
    :danger="name === 'missing'"
    :title="t(`bank.${name}.dialog`, { amount: format.amount(Math.abs(closing.difference)) })"
    :confirm-label="t(`bank.${name}.close`)"
    :save="async () => closing && close(closing)"
    @close="closing = undefined"
  >
    <p>{{ t(`bank.${name}.does`) }}</p>
  </FormDialog>
</template>
