<script setup lang="ts">
import NoticeDialog from '../../till/dialogs/NoticeDialog.vue'
import CustomerCode from '../../till/parts/CustomerCode.vue'
import { t } from '../../ui/i18n.ts'

defineProps<{ reply: string }>()
</script>

<template>
  <NoticeDialog :title="t('methods.wallet.declined')">
    <p>{{ t('kiosk.pay.notTaken') }} {{ t('kiosk.pay.moneyBack') }}</p>
    <CustomerCode :code="reply" :label="t('methods.wallet.declineCode')" />
  </NoticeDialog>
</template>
