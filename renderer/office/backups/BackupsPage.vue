<script setup lang="ts">
import { Download } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { attempt, call, reasonFor } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { failureText, language, t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import StatusPill from '../../ui/StatusPill.vue'
import { showToast } from '../../ui/toasts.ts'
import LoadingState from '../parts/LoadingState.vue'
import { saveFile } from '../parts/save-file.ts'
import BackupList from './BackupList.vue'
import BrowseDialog from './BrowseDialog.vue'
import PassphraseDialog from './PassphraseDialog.vue'

const HOUR = 3_600_000

const { data: status, error } = useLive('backups.status', {}, ['backups'])
/** The dialogs still to come. A folder needs a passphrase first. */
const steps = ref<('passphrase' | 'folder')[]>([])

const age = computed(() => {
  if (!status.value?.lastAt) return { text: t('backups.never'), isFresh: false }
  const hours = Math.max(0, Math.floor((Date.now() - status.value.lastAt) / HOUR))
  const words = new Intl.RelativeTimeFormat(language.value, { numeric: 'auto' })
  const ago = hours < 48 ? words.format(-hours, 'hour') : words.format(-Math.floor(hours / 24), 'day')
  return { text: t('backups.last', { ago }), isFresh: hours < 48 }
})

async function make(): Promise<void> {
  // A failure shows in the banner.
  await call('backups.make', {}).then(() => showToast(t('backups.made'), 'success'), reasonFor)
}

async function useFolder(folder: string): Promise<void> {
  await call('backups.setFolder', { folder })
  steps.value = []
  showToast(t('backups.made'), 'success')
}

async function saveDiagnostics(): Promise<void> {
  const text = await attempt('diagnostics.file', {})
  if (text) saveFile('countersign-diagnostics.json', new Blob([text], { type: 'application/json' }))
}
</script>

<template>
  <OfficePage :title="t('backups.title')" :description="t('backups.about')">
    <template #actions>
      <BaseButton variant="primary" @click="make">{{ t('backups.make') }}</BaseButton>
    </template>
    <LoadingState v-if="!status" :error />
    <template v-else>
      <NoticeBanner v-if="status.failed" tone="danger" :title="t('backups.failed')">
        {{ failureText(status.failed.failure) }}
      </NoticeBanner>

      <SectionCard :title="t('backups.folder.title')">
        <template #actions>
          <StatusPill dot :tone="age.isFresh ? 'success' : 'warning'">{{ age.text }}</StatusPill>
        </template>
        <p class="path">{{ status.folder }}</p>
        <NoticeBanner v-if="!status.isPicked" tone="warning">{{ t('backups.folder.usual') }}</NoticeBanner>
        <BaseButton
          class="own-width"
          @click="steps = status.hasPassphrase ? ['folder'] : ['passphrase', 'folder']"
        >
          {{ t('backups.folder.choose') }}
        </BaseButton>
      </SectionCard>

      <SectionCard
        :title="t('backups.passphrase.title')"
        :description="t(status.hasPassphrase ? 'backups.passphrase.isSet' : 'backups.passphrase.notSet')"
      >
        <template #actions
          ><BaseButton class="whole" @click="steps = ['passphrase']">{{
            t(status.hasPassphrase ? 'backups.passphrase.change' : 'backups.passphrase.choose')
          }}</BaseButton></template
        >
      </SectionCard>

      <BackupList :backups="status.backups" :folder="status.isPicked ? status.folder : undefined" />

      <SectionCard :title="t('backups.diagnostics.title')" :description="t('backups.diagnostics.text')">
        <template #actions
          ><BaseButton class="whole" :icon="Download" @click="saveDiagnostics">{{
            t('backups.diagnostics.save')
          }}</BaseButton></template
        >
      </SectionCard>

      <PassphraseDialog v-if="steps[0] === 'passphrase'" @saved="steps.shift()" @close="steps = []" />
      <BrowseDialog
        v-if="steps[0] === 'folder'"
        :start="status.isPicked ? status.folder : undefined"
        :use-folder
        @close="steps = []"
      />
    </template>
  </OfficePage>
</template>

<style scoped>
.path {
  font-family: var(--font-mono);
  font-size: var(--text-sm);
  overflow-wrap: anywhere;
}

.whole {
  flex: none;
}

.own-width {
  justify-self: start;
}
</style>
