<script setup lang="ts" generic="Each extends { id: string; name: string }">
import type { Component } from 'vue'
import { shallowRef } from 'vue'
import ConfirmDialog from '../../ui/ConfirmDialog.vue'
import { t } from '../../ui/i18n.ts'
import EditableList from './EditableList.vue'

const { remove } = defineProps<{
  /** As for `EditableList`, with a removeText as well. */
  words: string
  icon: Component
  records: readonly Each[]
  describe?: (record: Each) => string
  remove: (record: Each) => Promise<unknown>
  moveUp?: (record: Each, index: number) => unknown
}>()

const removing = shallowRef<Each>()

async function confirm(): Promise<void> {
  if (removing.value) await remove(removing.value)
  removing.value = undefined
}
</script>

<template>
  <EditableList
    :words
    :icon
    :rows="records"
    :name-of="({ name }) => name"
    :describe
    :remove="(record) => (removing = record)"
    :move-up
  >
    <template #before="{ row }"><slot name="before" :record="row" /></template>
    <template #state="{ row }"><slot name="state" :record="row" /></template>
    <template #editor="{ row, close }">
      <slot name="editor" :record="row" :close />
    </template>
  </EditableList>
  <ConfirmDialog
    v-if="removing"
    :title="t('office.removeTitle', { name: removing.name })"
    :message="t(`${words}.removeText`)"
    :confirm-label="t('office.remove')"
    danger
    @confirm="confirm"
    @close="removing = undefined"
  />
</template>
