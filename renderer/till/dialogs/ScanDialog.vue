<script setup lang="ts">
import { ref } from 'vue'
import BaseButton from '../../ui/BaseButton.vue'
import CameraScanner from '../../ui/CameraScanner.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import TextField from '../../ui/TextField.vue'
import FrameProgress from '../parts/FrameProgress.vue'
import { useScanning } from '../scanning.ts'
import { readOneCode } from './one-code.ts'

defineProps<{ title?: string; description?: string }>()
const emit = defineEmits<{ close: [] }>()
const scanning = useScanning()
const typed = ref('')

const read = readOneCode(
  (text) => {
    typed.value = ''
    return scanning.scan(text)
  },
  () => emit('close'),
)
</script>

<template>
  <ModalDialog
    :title="title ?? t('till.scan.open')"
    :description
    @close="emit('close')"
    @submit="read(typed)"
  >
    <CameraScanner @scan="read" />
    <FrameProgress v-if="scanning.progress" :read="scanning.progress.read" :of="scanning.progress.of" />
    <div class="typed">
      <TextField
        v-model="typed"
        :label="t('till.scan.paste')"
        spellcheck="false"
        pattern=".*\S.*"
        autofocus
        required
      />
      <BaseButton type="submit" variant="primary">{{ t('till.scan.read') }}</BaseButton>
    </div>
  </ModalDialog>
</template>

<style scoped>
.typed {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: end;
  gap: var(--space-2);
}
</style>
