<script setup lang="ts">
import type { Provider } from '../../../src/wallet/accounts.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import { useAction } from '../action.ts'
import { wallet } from '../phone.ts'

const { provider } = defineProps<{ provider: Provider }>()
const emit = defineEmits<{ close: [] }>()

const removal = useAction(() => wallet.removeProvider(provider.id))
</script>

<template>
  <ModalDialog
    :title="t('wallet.removeAsk', { name: provider.name })"
    :description="t('wallet.providers.removeWhy')"
    @close="emit('close')"
  >
    <NoticeBanner v-if="removal.problem" tone="danger">{{ removal.problem }}</NoticeBanner>
    <BaseButton variant="danger" size="lg" block @click="removal.run">{{ t('wallet.remove') }}</BaseButton>
  </ModalDialog>
</template>
