<script setup lang="ts">
import { ArrowLeft, CircleCheck, FileSpreadsheet } from '@lucide/vue'
import { useFileDialog } from '@vueuse/core'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import { useLive } from '../../../shell/live.ts'
import OfficePage from '../../../shell/OfficePage.vue'
import { useSubmit } from '../../../shell/submit.ts'
import { attempt, call } from '../../../shell/till.ts'
import BaseButton from '../../../ui/BaseButton.vue'
import EmptyState from '../../../ui/EmptyState.vue'
import { failureText, t } from '../../../ui/i18n.ts'
import IconButton from '../../../ui/IconButton.vue'
import NoticeBanner from '../../../ui/NoticeBanner.vue'
import SectionCard from '../../../ui/SectionCard.vue'
import LoadingState from '../../parts/LoadingState.vue'
import ImportPreview from './ImportPreview.vue'
import ImportProgress from './ImportProgress.vue'
import ProblemList from './ProblemList.vue'
import { upload } from './upload.ts'

const router = useRouter()
const { data: status, error, refresh } = useLive('import.status', {}, ['import'])
const sent = ref(0)

const sending = useSubmit(async (file: File) => {
  await upload(file, (percent) => (sent.value = percent))
  await call('import.preview', {})
  await refresh()
})
const failure = computed(() => sending.error || (status.value?.failure && failureText(status.value.failure)))

const send = (files?: FileList | null): unknown =>
  files?.[0] && status.value?.step !== 'importing' && sending.run(files[0])
const chooser = useFileDialog({ accept: '.csv,.tsv,.txt,.xlsx,.json', multiple: false, reset: true })
chooser.onChange(send)

async function finish(): Promise<void> {
  await attempt('import.discard', {})
  await router.push('/items')
}
</script>

<template>
  <OfficePage
    :title="t('items.import.title')"
    wide
    @dragover.prevent
    @drop.prevent="send($event.dataTransfer?.files)"
  >
    <template #before
      ><IconButton :icon="ArrowLeft" :label="t('items.back')" @click="router.push('/items')"
    /></template>
    <NoticeBanner v-if="failure" tone="danger">{{ failure }}</NoticeBanner>

    <ImportProgress v-if="sending.busy" :label="t('items.import.sending')" :percent="sent" />
    <LoadingState v-else-if="status === undefined" :error />
    <ImportProgress
      v-else-if="status?.step === 'importing' || (status?.step === 'previewing' && !status.report)"
      :label="t(`items.import.${status.step}`, { file: status.fileName })"
      :text="status.step === 'importing' ? t('items.import.keepSelling') : undefined"
      :percent="status.progress"
    >
      <BaseButton @click="attempt('import.discard', {})">{{ t('items.import.stop') }}</BaseButton>
    </ImportProgress>

    <template v-else-if="status?.step === 'imported' && status.report?.outcome">
      <SectionCard flush>
        <EmptyState
          :icon="CircleCheck"
          :title="t('items.import.done', { file: status.fileName })"
          :text="t('items.import.counts', { ...status.report.outcome })"
        >
          <BaseButton @click="chooser.open()">{{ t('items.import.another') }}</BaseButton>
          <BaseButton variant="primary" @click="finish">{{ t('items.import.show') }}</BaseButton>
        </EmptyState>
      </SectionCard>
      <ProblemList :problems="status.report.problems" />
    </template>

    <ImportPreview v-else-if="status?.report" :status :report="status.report" @another="chooser.open()" />

    <div v-else class="drop">
      <EmptyState :icon="FileSpreadsheet" :title="t('items.import.drop')" :text="t('items.import.kinds')">
        <BaseButton variant="primary" size="lg" @click="chooser.open()">{{
          t('items.import.choose')
        }}</BaseButton>
      </EmptyState>
      <p class="muted">{{ t('items.import.promise') }}</p>
    </div>
  </OfficePage>
</template>

<style scoped>
.drop {
  padding: var(--space-6);
  border: 2px dashed var(--line-strong);
  border-radius: var(--radius-lg);
  background: var(--surface);
  text-align: center;
}

.drop > p {
  font-size: var(--text-sm);
}
</style>
