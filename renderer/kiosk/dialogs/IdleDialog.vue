<script setup lang="ts">
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import { WARNING_SECONDS } from '../idle.ts'
import type { Stake } from '../stake.ts'

defineProps<{ secondsLeft: number; stake: Stake }>()
const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <ModalDialog
    :title="t('kiosk.idle.title')"
    :description="t(`kiosk.idle.${stake}`)"
    persistent
    @click="emit('close')"
  >
    <p class="countdown figures" role="timer" :style="{ '--left': secondsLeft / WARNING_SECONDS }">
      {{ secondsLeft }}
    </p>
    <BaseButton variant="primary" size="xl">{{ t('kiosk.idle.stay') }}</BaseButton>
  </ModalDialog>
</template>

<style scoped>
.countdown {
  display: grid;
  place-items: center;
  width: 9rem;
  height: 9rem;
  margin: var(--space-3) auto;
  border: 0.625rem solid transparent;
  border-radius: 50%;
  background:
    linear-gradient(var(--surface) 0 0) padding-box,
    conic-gradient(var(--accent) calc(var(--left) * 1turn), var(--sunken) 0) border-box;
  font-size: var(--text-3xl);
  font-weight: var(--bold);
}
</style>
