<script setup lang="ts">
import { BellRing, RotateCcw } from '@lucide/vue'
import { useShop } from '../../shell/shop.ts'
import { openDialog } from '../../till/dialogs/queue.ts'
import BaseButton from '../../ui/BaseButton.vue'
import ConfirmDialog from '../../ui/ConfirmDialog.vue'
import { t } from '../../ui/i18n.ts'
import type { Stake } from '../stake.ts'

const { stake, restart } = defineProps<{
  stake: Stake
  restart: () => Promise<unknown>
}>()
const emit = defineEmits<{ help: [] }>()
const shop = useShop()

function askToRestart(): void {
  if (stake === 'nothing') return void restart()
  openDialog(ConfirmDialog, {
    title: t('kiosk.restart.title'),
    message: t(stake === 'payment' ? 'kiosk.restart.paying' : 'kiosk.restart.text'),
    confirmLabel: t('kiosk.restart.button'),
    cancelLabel: t('kiosk.restart.keep'),
    danger: true,
    onConfirm: restart,
  })
}
</script>

<template>
  <header class="kiosk-header">
    <strong class="truncate">{{ shop.settings?.name }}</strong>
    <BaseButton variant="quiet" :icon="BellRing" @click="emit('help')">{{ t('kiosk.help.call') }}</BaseButton>
    <BaseButton v-if="stake !== 'money'" variant="quiet" :icon="RotateCcw" @click="askToRestart">{{
      t('kiosk.restart.button')
    }}</BaseButton>
  </header>
</template>

<style scoped>
.kiosk-header {
  display: grid;
  flex: none;
  grid-auto-flow: column;
  grid-template-columns: minmax(0, 1fr);
  align-items: center;
  padding: var(--space-1) var(--space-2) var(--space-1) var(--space-5);
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

strong {
  color: var(--accent);
  font-size: var(--text-xl);
  letter-spacing: -0.02em;
}
</style>
