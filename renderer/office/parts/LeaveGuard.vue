<script setup lang="ts">
import { shallowRef } from 'vue'
import { onBeforeRouteLeave } from 'vue-router'
import { useShop } from '../../shell/shop.ts'
import ConfirmDialog from '../../ui/ConfirmDialog.vue'
import { t } from '../../ui/i18n.ts'

const { isDirty } = defineProps<{ isDirty: () => boolean }>()

const shop = useShop()
const answer = shallowRef<(leave: boolean) => void>()

onBeforeRouteLeave(async (_, { meta }) => {
  // Someone who may no longer be here is being led away, and cannot stay.
  if (!isDirty() || !shop.may(meta.place?.role ?? 'anyone')) return true
  const leave = await new Promise<boolean>((resolve) => (answer.value = resolve))
  answer.value = undefined
  return leave
})
</script>

<template>
  <ConfirmDialog
    v-if="answer"
    danger
    :title="t('office.leave.title')"
    :message="t('office.unsaved')"
    :confirm-label="t('office.leave.confirm')"
    :cancel-label="t('office.leave.cancel')"
    @confirm="answer(true)"
    @close="answer(false)"
  />
</template>
