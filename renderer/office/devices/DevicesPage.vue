<script setup lang="ts">
import { ref } from 'vue'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { attempt, call } from '../../shell/till.ts'
import { transport } from '../../transport.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import { showToast } from '../../ui/toasts.ts'
import LoadingState from '../parts/LoadingState.vue'
import SettingsForm from '../parts/SettingsForm.vue'
import DeviceCard from './DeviceCard.vue'
import DrawerButton from './DrawerButton.vue'
import PortField from './PortField.vue'
import PrinterFields from './PrinterFields.vue'
import ReaderFields from './ReaderFields.vue'
import ScanTest from './ScanTest.vue'
import SpeedField from './SpeedField.vue'
import type { DeviceSettings } from './store.ts'

const { data: saved, error, refresh } = useLive('devices.settings', {}, ['settings'])
const scanning = ref(false)

async function save(settings: DeviceSettings): Promise<void> {
  await call('devices.saveSettings', settings)
  await refresh()
}

function isSaved(draft: DeviceSettings, name: keyof DeviceSettings): boolean {
  return JSON.stringify(draft[name]) === JSON.stringify(saved.value?.[name])
}

async function testReader(): Promise<void> {
  const answer = await attempt('devices.testReader', {})
  if (answer) showToast(t('devices.reader.works', { firmware: answer.firmware }), 'success')
}

async function testPrinter(): Promise<void> {
  const answer = await attempt('devices.testPrinter', {})
  if (answer) showToast(t(answer.confirmed ? 'devices.printer.works' : 'devices.printer.sent'), 'success')
}

const testScanner = (): unknown => (scanning.value = true)
</script>

<template>
  <OfficePage :title="t('devices.title')" :description="t('devices.text')">
    <SettingsForm v-if="saved" v-slot="{ draft }" :saved :save>
      <DeviceCard
        v-model="draft.printer.on"
        name="printer"
        :is-saved="isSaved(draft, 'printer')"
        :test="testPrinter"
      >
        <PrinterFields v-model="draft.printer" />
        <template #tests><DrawerButton /></template>
      </DeviceCard>
      <DeviceCard
        v-model="draft.reader.on"
        name="reader"
        :is-saved="isSaved(draft, 'reader')"
        :test="testReader"
      >
        <ReaderFields v-model="draft.reader" />
        <template #tests
          ><BaseButton @click="testScanner">{{ t('devices.reader.tryCard') }}</BaseButton></template
        >
      </DeviceCard>
      <DeviceCard
        v-model="draft.scanner.on"
        name="scanner"
        :is-saved="isSaved(draft, 'scanner')"
        :test="testScanner"
      >
        <PortField v-model="draft.scanner.path" />
        <SpeedField v-model="draft.scanner.baudRate" />
      </DeviceCard>
      <SectionCard :title="t('devices.keyboard.title')" :description="t('devices.keyboard.text')">
        <template #actions
          ><BaseButton @click="testScanner">{{ t('devices.keyboard.test') }}</BaseButton></template
        >
      </SectionCard>
      <SectionCard :title="t('devices.display.title')" :description="t('devices.display.text')">
        <template #actions>
          <BaseButton @click="transport.openWindow('display')">{{ t('devices.display.open') }}</BaseButton>
        </template>
      </SectionCard>
    </SettingsForm>
    <LoadingState v-else :error />
    <ScanTest v-if="scanning" @close="scanning = false" />
  </OfficePage>
</template>
