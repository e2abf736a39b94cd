<script setup lang="ts">
import { useRouter } from 'vue-router'
import { useShop } from '../../shell/shop.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'

const { barcode } = defineProps<{ barcode: string }>()
const emit = defineEmits<{ close: [] }>()
const shop = useShop()
const router = useRouter()

const create = (): unknown => router.push({ path: '/items/new', query: { barcode } })
</script>

<template>
  <ModalDialog
    :title="t('till.unknown.title')"
    :description="t('till.unknown.text', { barcode })"
    @close="emit('close')"
  >
    <template #actions>
      <BaseButton v-if="shop.may('manager')" @click="create">{{ t('till.unknown.create') }}</BaseButton>
      <BaseButton variant="primary" autofocus @click="emit('close')">{{ t('till.unknown.back') }}</BaseButton>
    </template>
  </ModalDialog>
</template>
