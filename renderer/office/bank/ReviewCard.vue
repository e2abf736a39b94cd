<script setup lang="ts" generic="Row">
import { ref } from 'vue'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import MoreButton from '../parts/MoreButton.vue'

const PAGE = 50

defineProps<{
  /** Under `bank` in the messages: its title, its text and its columns. */
  name: string
  columns: string[]
  rows: Row[]
  keyOf: (row: Row) => string
}>()

const shown = ref(PAGE)
</script>

<template>
  <SectionCard
    v-if="rows.length > 0"
    flush
    :title="t(`bank.${name}.title`)"
    :description="t(`bank.${name}.text`)"
  >
    <template #actions><slot name="all" /></template>
    <table class="table" :aria-label="t(`bank.${name}.title`)">
      <thead>
        <tr>
          <th
            v-for="column in columns"
            :key="column"
            scope="col"
            :class="{ number: /amount|received/.test(column) }"
          >
            {{ t(`bank.column.${column}`) }}
          </th>
          <th scope="col">
            <span class="visually-hidden">{{ t('bank.column.actions') }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows.slice(0, shown)" :key="keyOf(row)">
          <slot :row />
          <td>
            <div class="actions"><slot name="actions" :row /></div>
          </td>
        </tr>
      </tbody>
    </table>
    <MoreButton v-if="rows.length > shown" @click="shown += PAGE" />
  </SectionCard>
</template>

<style scoped>
.actions {
  display: flex;
  justify-content: end;
  gap: var(--space-2);
  white-space: nowrap;
}

/* The room around a link answers a finger too. */
.table :deep(a) {
  position: relative;
  display: inline-block;
  margin-block: calc(-1 * var(--space-3));
  padding-block: var(--space-3);
  white-space: nowrap;
}

.table :deep(small) {
  display: block;
  color: var(--ink-soft);
  font-size: var(--text-sm);
  overflow-wrap: anywhere;
}
</style>
