<script setup lang="ts">
import { Camera, Keyboard } from '@lucide/vue'
import { ref, watch } from 'vue'
import { useSubmit } from '../../shell/submit.ts'
import { readOneCode } from '../../till/dialogs/one-code.ts'
import FrameProgress from '../../till/parts/FrameProgress.vue'
import BaseButton from '../../ui/BaseButton.vue'
import CameraScanner from '../../ui/CameraScanner.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import TextField from '../../ui/TextField.vue'
import { useHasCamera } from '../camera.ts'
import TouchKeyboard from '../parts/TouchKeyboard.vue'
import { useKioskScanning } from '../scanning.ts'

const { use } = defineProps<{
  title: string
  label?: string
  /** Takes a typed code, and throws the till's refusal. Without it, there is only the camera. */
  use?: (code: string) => Promise<unknown>
}>()
const emit = defineEmits<{ close: [] }>()
const scanning = useKioskScanning()

const hasCamera = useHasCamera()
const isFilming = ref(!use)
const typed = ref('')
const entry = useSubmit(async () => {
  await use?.(typed.value)
  emit('close')
})
watch(typed, () => (entry.error = ''))

const read = readOneCode(scanning.scan, () => emit('close'))
</script>

<template>
  <ModalDialog
    :title
    :description="t(isFilming ? 'kiosk.code.hold' : 'kiosk.code.scanOrType')"
    :size="use ? 'lg' : 'md'"
    @close="emit('close')"
    @submit="typed && entry.run()"
  >
    <template v-if="isFilming">
      <CameraScanner class="camera" @scan="read" />
      <FrameProgress v-if="scanning.progress" :read="scanning.progress.read" :of="scanning.progress.of" />
    </template>
    <template v-else>
      <TextField
        v-model="typed"
        :label="label ?? title"
        :error="entry.error"
        inputmode="none"
        autocomplete="off"
        spellcheck="false"
        hide-label
        large
      />
      <TouchKeyboard v-model="typed" />
    </template>
    <template v-if="use" #actions>
      <BaseButton v-if="hasCamera" :icon="isFilming ? Keyboard : Camera" @click="isFilming = !isFilming">{{
        t(isFilming ? 'kiosk.code.type' : 'kiosk.code.camera')
      }}</BaseButton>
      <BaseButton
        v-if="!isFilming"
        type="submit"
        variant="primary"
        size="xl"
        :disabled="!typed"
        :busy="entry.busy"
        >{{ t('kiosk.code.use') }}</BaseButton
      >
    </template>
  </ModalDialog>
</template>

<style scoped>
.camera {
  width: min(100%, 30rem);
  margin-inline: auto;
}
</style>
