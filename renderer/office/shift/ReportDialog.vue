<script setup lang="ts">
import { Printer } from '@lucide/vue'
import { computed } from 'vue'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import { printSheet } from './print.ts'
import { differenceText, sheetOf, type ShiftReport } from './sheet.ts'
import ShiftSheet from './ShiftSheet.vue'

const { report } = defineProps<{ report: ShiftReport }>()
const emit = defineEmits<{ close: [] }>()
const sheet = computed(() => sheetOf(report))
</script>

<template>
  <ModalDialog
    :title="sheet.title"
    size="lg"
    @close="emit('close')"
    @submit="emit('close')"
    @keydown.f8.prevent="printSheet(sheet)"
  >
    <NoticeBanner
      v-if="report.close"
      :tone="report.close.difference === 0 ? 'success' : 'warning'"
      :title="t('shift.verdict', { verdict: differenceText(report.close.difference) })"
    />
    <!-- It takes the focus so that the keyboard can scroll it. -->
    <ShiftSheet :sheet tabindex="0" :aria-label="sheet.title" />
    <template #actions>
      <BaseButton :icon="Printer" shortcut="F8" @click="printSheet(sheet)">{{ t('shift.print') }}</BaseButton>
      <BaseButton type="submit" variant="primary" autofocus>{{ t('office.done') }}</BaseButton>
    </template>
  </ModalDialog>
</template>
