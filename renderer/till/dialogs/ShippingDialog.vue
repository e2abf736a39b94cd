<script setup lang="ts">
import { ref } from 'vue'
import type { Output } from '../../../src/till/contract.ts'
import { t } from '../../ui/i18n.ts'
import OptionPicker from '../parts/OptionPicker.vue'
import OrderDialog from './OrderDialog.vue'

const { options, current = '' } = defineProps<{
  options: Output<'checkout.shipping'>['options']
  current?: string
}>()

const chosen = ref([current])
const group = {
  ...{ id: 'shipping', name: t('till.shipping.how'), min: 1, max: 1 },
  options: [
    { id: '', name: t('till.shipping.none'), price: '0' },
    ...options.map(({ id, label, price }) => ({ id, name: label, price })),
  ],
}
</script>

<template>
  <OrderDialog
    :title="t('till.shipping.title')"
    :description="t('till.shipping.hint')"
    :action="t('till.apply')"
    :save="(give) => give('checkout.setShipping', { option: chosen[0] || null })"
  >
    <OptionPicker v-model="chosen" :groups="[group]" />
  </OrderDialog>
</template>
