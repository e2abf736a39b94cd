<script setup lang="ts">
import { computed } from 'vue'
import { useFormat } from '../../ui/format.ts'
import DataTable from '../parts/DataTable.vue'

const { rows } = defineProps<{
  /** For the name, each cell and the amount. */
  headings: string[]
  rows: { name: string; cells: string[]; amount: number }[]
  empty?: string
}>()

const format = useFormat()
const largest = computed(() => Math.max(1, ...rows.map(({ amount }) => amount)))
</script>

<template>
  <p v-if="rows.length === 0" class="muted">{{ empty }}</p>
  <DataTable v-else :headings :numbers="headings.length - 1">
    <tr v-for="({ name, cells, amount }, index) in rows" :key="index">
      <th scope="row">
        <span class="name" :title="name">{{ name }}</span>
        <span class="bar" :style="{ width: `${(Math.max(0, amount) / largest) * 100}%` }" />
      </th>
      <td v-for="(cell, column) in cells" :key="column" class="number muted">{{ cell }}</td>
      <td class="number">{{ format.amount(amount) }}</td>
    </tr>
  </DataTable>
</template>

<style scoped>
p {
  padding: 0 var(--inset) var(--space-4);
}
th {
  width: 100%;
  overflow-wrap: anywhere;
}
.table :deep(.number) {
  padding-inline-start: 0;
}
/* The names give way to the figures, and so does their heading. */
.table :deep(th:first-child) {
  white-space: normal;
}

.name {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.bar {
  display: block;
  height: 4px;
  margin-top: 2px;
  border-radius: var(--radius-full);
  background: var(--accent);
}
</style>
