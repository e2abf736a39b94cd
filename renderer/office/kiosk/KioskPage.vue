<script setup lang="ts">
import { Play } from '@lucide/vue'
import type { Output } from '../../../src/till/contract.ts'
import { enterFullScreen } from '../../kiosk/full-screen.ts'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { useSubmit } from '../../shell/submit.ts'
import { call } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import SelectField from '../../ui/SelectField.vue'
import CoverPicker from '../parts/CoverPicker.vue'
import LoadingState from '../parts/LoadingState.vue'
import SettingsForm from '../parts/SettingsForm.vue'

type Settings = Output<'kiosk.settings'>

const WAITS = [30, 60, 90, 120, 300].map((n) => ({ value: n, label: t('kioskSettings.seconds', { n }) }))

const { data: settings, error, refresh } = useLive('kiosk.settings', {}, ['settings'])
const save = (value: Settings): Promise<void> => call('kiosk.saveSettings', value).then(refresh)

// What is on the screen is what starts, so that a ticked box cannot be lost.
const starting = useSubmit(async (draft: Settings) => {
  if (JSON.stringify(draft) !== JSON.stringify(settings.value)) await save(draft)
  await call('kiosk.start', {})
  enterFullScreen()
})
</script>

<template>
  <OfficePage :title="t('kioskSettings.title')" :description="t('kioskSettings.about')">
    <SettingsForm v-if="settings" v-slot="{ draft }" :saved="settings" :save>
      <SectionCard :title="t('kioskSettings.turn')" :description="t('kioskSettings.turnText')">
        <NoticeBanner v-if="starting.error" tone="danger">{{ starting.error }}</NoticeBanner>
        <BaseButton variant="primary" size="lg" :icon="Play" @click="starting.run(draft)">{{
          t('kioskSettings.start')
        }}</BaseButton>
      </SectionCard>
      <SectionCard :title="t('kioskSettings.staffOnly')" :description="t('kioskSettings.staffOnlyText')">
        <CoverPicker v-model="draft.staffOnly" :most="200" />
      </SectionCard>
      <SectionCard :title="t('kioskSettings.idle')" :description="t('kioskSettings.idleText')">
        <SelectField v-model="draft.idleSeconds" :label="t('kioskSettings.wait')" :options="WAITS" />
      </SectionCard>
    </SettingsForm>
    <LoadingState v-else :error />
  </OfficePage>
</template>
