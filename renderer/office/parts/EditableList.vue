<script setup lang="ts" generic="Row">
import { ArrowUp, Pencil, Plus, Trash2 } from '@lucide/vue'
import { type Component, ref, shallowRef } from 'vue'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import IconButton from '../../ui/IconButton.vue'
import SectionCard from '../../ui/SectionCard.vue'
import ItemRow from './ItemRow.vue'
import MoreButton from './MoreButton.vue'

const PAGE = 50

const { most = Infinity } = defineProps<{
  /** Where its messages are: title, text, add and empty. */
  words: string
  icon?: Component
  rows: readonly Row[]
  most?: number
  nameOf: (row: Row) => string
  describe?: (row: Row) => string
  remove: (row: Row, index: number) => unknown
  /** For a list whose order matters. */
  moveUp?: (row: Row, index: number) => unknown
}>()

/** A new one has no row yet, and stands one past the end. */
const editing = shallowRef<{ row?: Row; index: number }>()
const shown = ref(PAGE)
</script>

<template>
  <SectionCard flush :title="t(`${words}.title`)" :description="t(`${words}.text`)">
    <template v-if="rows.length < most" #actions>
      <BaseButton class="add" :icon="Plus" @click="editing = { index: rows.length }">{{
        t(`${words}.add`)
      }}</BaseButton>
    </template>
    <ul v-if="rows.length" class="rows">
      <ItemRow
        v-for="(row, index) in rows.slice(0, shown)"
        :key="index"
        :title="nameOf(row)"
        :text="describe?.(row)"
      >
        <template #before><slot name="before" :row :index /></template>
        <slot name="state" :row />
        <IconButton
          v-if="moveUp && index > 0"
          :icon="ArrowUp"
          :label="t('office.moveUp', { name: nameOf(row) })"
          @click="moveUp(row, index)"
        />
        <IconButton
          :icon="Pencil"
          :label="t('office.editNamed', { name: nameOf(row) })"
          @click="editing = { row, index }"
        />
        <IconButton
          :icon="Trash2"
          :label="t('office.removeNamed', { name: nameOf(row) })"
          @click="remove(row, index)"
        />
      </ItemRow>
    </ul>
    <EmptyState v-else-if="icon" class="empty" :icon :title="t(`${words}.empty`)" />
    <p v-else class="empty plain muted">{{ t(`${words}.empty`) }}</p>
    <MoreButton v-if="rows.length > shown" @click="shown += PAGE" />
    <slot
      v-if="editing"
      name="editor"
      :row="editing.row"
      :index="editing.index"
      :close="() => (editing = undefined)"
    />
  </SectionCard>
</template>

<style scoped>
.add {
  flex: none;
}

.empty {
  border-top: 1px solid var(--line);
}

.plain {
  padding: var(--space-4) var(--inset);
}
</style>
