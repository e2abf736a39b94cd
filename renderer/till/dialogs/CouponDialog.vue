<script setup lang="ts">
import { ref, useTemplateRef } from 'vue'
import { onScan } from '../../shell/scans.ts'
import { t } from '../../ui/i18n.ts'
import TextField from '../../ui/TextField.vue'
import OrderDialog from './OrderDialog.vue'

const code = ref('')
const form = useTemplateRef('form')
onScan((text) => form.value?.submit((give) => give('order.addCoupon', { code: text })))
</script>

<template>
  <OrderDialog
    ref="form"
    :title="t('till.coupon.title')"
    :description="t('till.coupon.hint')"
    :action="t('till.apply')"
    :save="(give) => give('order.addCoupon', { code })"
  >
    <TextField v-model="code" :label="t('till.coupon.code')" spellcheck="false" large required />
  </OrderDialog>
</template>
