<script setup lang="ts">
import { DatabaseBackup } from '@lucide/vue'
import { ref } from 'vue'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import ItemRow from '../parts/ItemRow.vue'
import MoreButton from '../parts/MoreButton.vue'
import RestoreDialog from './RestoreDialog.vue'
import type { Backup } from './views.ts'

const FIRST_SHOWN = 5

defineProps<{ backups: Backup[]; folder?: string }>()

const format = useFormat()
const restoring = ref<{ backup?: Backup }>()
const showsAll = ref(false)
const nameOf = ({ file }: Backup): string | undefined => file.split(/[/\\]/).at(-1)
</script>

<template>
  <SectionCard flush :title="t('backups.list.title')">
    <template #actions>
      <BaseButton @click="restoring = {}">{{ t('backups.list.other') }}</BaseButton>
    </template>
    <EmptyState
      v-if="backups.length === 0"
      :icon="DatabaseBackup"
      :title="t('backups.list.none')"
      :text="t('backups.list.noneText')"
    />
    <ul v-else class="backups">
      <ItemRow
        v-for="backup in showsAll ? backups : backups.slice(0, FIRST_SHOWN)"
        :key="backup.file"
        :title="format.dateTime(backup.madeAt)"
        :text="nameOf(backup)"
      >
        <BaseButton
          :aria-label="t('backups.restore.named', { when: format.dateTime(backup.madeAt) })"
          @click="restoring = { backup }"
        >
          {{ t('backups.restore.action') }}
        </BaseButton>
      </ItemRow>
    </ul>
    <MoreButton v-if="!showsAll && backups.length > FIRST_SHOWN" @click="showsAll = true" />
  </SectionCard>
  <RestoreDialog v-if="restoring" :backup="restoring.backup" :start="folder" @close="restoring = undefined" />
</template>
