<script setup lang="ts">
import { History } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useLive } from '../../shell/live.ts'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import StatusPill from '../../ui/StatusPill.vue'
import DataTable from '../parts/DataTable.vue'
import LoadingState from '../parts/LoadingState.vue'
import { differenceText } from './sheet.ts'

const PAGE = 10

const emit = defineEmits<{ show: [id: string]; close: [id: string] }>()
const format = useFormat()

/** Where each page after the first begins. */
const starts = ref<number[]>([])
const { data, error } = useLive('shifts.list', () => ({ before: starts.value.at(-1), limit: PAGE + 1 }), [
  'shift',
])
const shifts = computed(() => data.value?.slice(0, PAGE) ?? [])
const next = computed(() => (data.value?.[PAGE] ? shifts.value.at(-1)?.position : undefined))
</script>

<template>
  <SectionCard :title="t('shift.past')" flush>
    <template v-if="next || starts.length > 0" #actions>
      <BaseButton :disabled="starts.length === 0" @click="starts.pop()">{{ t('shift.newer') }}</BaseButton>
      <BaseButton :disabled="!next" @click="next && starts.push(next)">{{ t('shift.older') }}</BaseButton>
    </template>
    <LoadingState v-if="!data || error" :error />
    <EmptyState
      v-else-if="shifts.length === 0"
      :icon="History"
      :title="t('shift.noPast')"
      :text="t('shift.noPastHint')"
    />
    <DataTable
      v-else
      :headings="['zReport', 'closed', 'closedBy', 'taken', 'drawer'].map((name) => t(`shift.${name}`))"
      :numbers="2"
    >
      <tr v-for="{ id, number, madeAt, taken, close, isLeftOpen } in shifts" :key="id">
        <th scope="row">
          <button class="row-link" @click="emit('show', id)">{{ number }}</button>
        </th>
        <td>{{ close ? format.dateTime(madeAt) : t('shift.stillOpen') }}</td>
        <td>{{ close?.by }}</td>
        <td class="number">{{ format.amount(taken) }}</td>
        <td class="number">
          <StatusPill v-if="close" :tone="close.difference === 0 ? 'success' : 'warning'">
            {{ differenceText(close.difference) }}
          </StatusPill>
          <BaseButton v-else-if="isLeftOpen" class="close" @click="emit('close', id)">{{
            t('shift.countAndClose')
          }}</BaseButton>
        </td>
      </tr>
    </DataTable>
  </SectionCard>
</template>

<style scoped>
/* Above the link that covers its row. */
.close {
  position: relative;
}
</style>
