<script setup lang="ts">
import { MonitorUp, Nfc } from '@lucide/vue'
import { onBeforeUnmount, ref } from 'vue'
import { toFrames } from '../../../src/protocol/envelope/frames.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import QrCode from '../../ui/QrCode.vue'
import { showToast } from '../../ui/toasts.ts'
import { showToTill } from '../demo.ts'
import { canTap, writeByTap } from '../nfc.ts'
import { store } from '../store.ts'

/** `tappable` where the till's reader is waiting for it, which is only during a checkout. */
const { code } = defineProps<{ code: string; label: string; tappable?: boolean }>()

const isTapping = ref(false)
const isShown = ref(false)
const leaving = new AbortController()

async function tap(): Promise<void> {
  isTapping.value = true
  try {
    await writeByTap(code, leaving.signal)
    showToast(t('wallet.tap.done'), 'success')
  } catch (error) {
    const isRefused =
      error instanceof DOMException && /^Not(Allowed|Supported|Readable)Error$/.test(error.name)
    if (!leaving.signal.aborted)
      showToast(t(isRefused ? 'wallet.tap.refused' : 'wallet.tap.failed'), 'warning')
  }
  isTapping.value = false
}

async function show(): Promise<void> {
  await showToTill(code)
  isShown.value = true
}

onBeforeUnmount(() => leaving.abort())
</script>

<template>
  <div class="stack centred">
    <QrCode :frames="toFrames(code)" :label />
    <BaseButton v-if="tappable && canTap" :icon="Nfc" block :disabled="isTapping" @click="void tap()">
      {{ t(isTapping ? 'wallet.tap.hold' : 'wallet.tap.start') }}
    </BaseButton>
    <BaseButton v-if="store.config.demo" :icon="MonitorUp" block @click="show">
      {{ t('wallet.demo.show') }}
    </BaseButton>
    <p v-if="isShown" class="muted small" role="status">{{ t('wallet.demo.shown') }}</p>
  </div>
</template>
