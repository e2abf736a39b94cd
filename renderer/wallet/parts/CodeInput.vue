<script setup lang="ts">
import { MonitorDown } from '@lucide/vue'
import { ref, shallowRef } from 'vue'
import { FrameCollector } from '../../../src/protocol/envelope/frames.ts'
import BaseButton from '../../ui/BaseButton.vue'
import CameraScanner from '../../ui/CameraScanner.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import TextField from '../../ui/TextField.vue'
import { codeOnTill } from '../demo.ts'
import { explain } from '../failures.ts'
import { follow } from '../follow.ts'
import { store } from '../store.ts'

const frames = new FrameCollector()
const progress = shallowRef<{ read: number; of: number }>()
const pasted = ref('')
const problem = ref<string>()
// The demo runs on a computer, whose camera should not start unasked.
const usesCamera = ref(!store.config.demo)

async function read(text: string): Promise<void> {
  problem.value = undefined
  try {
    const collected = frames.add(text)
    progress.value = 'text' in collected ? undefined : collected
    if ('text' in collected) await follow(collected.text)
  } catch (error) {
    problem.value = explain(error)
  }
}

async function readPasted(): Promise<void> {
  const text = pasted.value.trim()
  pasted.value = ''
  if (text) await read(text)
}

async function readTill(): Promise<void> {
  const code = await codeOnTill()
  if (code) await read(code)
  else problem.value = t('wallet.demo.noCode')
}
</script>

<template>
  <CameraScanner v-if="usesCamera" class="camera" @scan="read" />
  <template v-if="store.config.demo">
    <BaseButton variant="primary" size="xl" block :icon="MonitorDown" @click="readTill">{{
      t('wallet.demo.scan')
    }}</BaseButton>
    <BaseButton v-if="!usesCamera" block @click="usesCamera = true">{{ t('wallet.scan.camera') }}</BaseButton>
  </template>
  <label v-if="progress" class="stack centred small" role="status">
    {{ t('wallet.scan.progress', progress) }}
    <progress :value="progress.read" :max="progress.of" />
  </label>
  <NoticeBanner v-if="problem" tone="danger">{{ problem }}</NoticeBanner>
  <form @submit.prevent="readPasted">
    <TextField v-model="pasted" :label="t('wallet.scan.paste')" autocapitalize="none" spellcheck="false" />
    <BaseButton type="submit">{{ t('wallet.scan.read') }}</BaseButton>
  </form>
</template>

<style scoped>
.camera {
  --camera-ratio: 1;
}

form {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: end;
  gap: var(--space-2);
}

progress {
  width: 100%;
}
</style>
