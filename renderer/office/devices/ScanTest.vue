<script setup lang="ts">
import { ScanBarcode } from '@lucide/vue'
import { ref } from 'vue'
import { onScan } from '../../shell/scans.ts'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import NoticeBanner from '../../ui/NoticeBanner.vue'

const MOST_SHOWN = 60

const emit = defineEmits<{ close: [] }>()
const scanned = ref('')
onScan((text) => (scanned.value = text))
</script>

<template>
  <ModalDialog :title="t('devices.scan.title')" :description="t('devices.scan.text')" @close="emit('close')">
    <NoticeBanner v-if="scanned" tone="success" :title="t('devices.scan.read', scanned.length)">
      <code>{{ scanned.length > MOST_SHOWN ? `${scanned.slice(0, MOST_SHOWN)}…` : scanned }}</code>
    </NoticeBanner>
    <EmptyState v-else :icon="ScanBarcode" :title="t('devices.scan.waiting')" />
    <template #actions>
      <BaseButton variant="primary" autofocus @click="emit('close')">{{ t('office.done') }}</BaseButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
code {
  overflow-wrap: anywhere;
}
</style>
