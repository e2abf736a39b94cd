<script setup lang="ts">
import { ref } from 'vue'
import { t } from '../../ui/i18n.ts'
import type { Give } from '../counter.ts'
import type { Order } from '../views.ts'
import DiscountField from './DiscountField.vue'
import OrderDialog from './OrderDialog.vue'

const { order } = defineProps<{ order: Order }>()
const discount = ref(order.discount)

const remove = order.discount && {
  label: t('till.discount.remove'),
  run: (give: Give) => give('order.setDiscount', { discount: null }),
}
</script>

<template>
  <OrderDialog
    :title="t('till.discount.title')"
    :description="t('till.discount.hint')"
    :action="t('till.apply')"
    :save="(give) => give('order.setDiscount', { discount: discount ?? null })"
    :remove
    pad="below"
  >
    <DiscountField v-model="discount" large />
  </OrderDialog>
</template>
