<script setup lang="ts">
import { ArrowDownLeft, ArrowUpRight, Plus, ReceiptText, Store, Undo2 } from '@lucide/vue'
import type { Entry } from '../../../src/wallet/activity.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import { go } from '../route.ts'
import { isIncoming, titleOf, written } from '../words.ts'
import ListRow from './ListRow.vue'

const { dated } = defineProps<{ entries: Entry[]; dated?: boolean }>()

const format = useFormat()
const looks = {
  payment: { icon: Store, tone: 'clay' },
  receipt: { icon: ReceiptText, tone: 'stone' },
  refund: { icon: Undo2, tone: 'teal' },
  'top-up': { icon: Plus, tone: 'sage' },
  credit: { icon: Plus, tone: 'sage' },
  'cheque-paid': { icon: ArrowUpRight, tone: 'plum' },
  'cheque-received': { icon: ArrowDownLeft, tone: 'sky' },
}

const isVoid = ({ status }: Entry): boolean => ['declined', 'returned', 'failed'].includes(status)
const signOf = (entry: Entry): string => (entry.kind === 'receipt' ? '' : isIncoming(entry) ? '+' : '−')

function describe({ kind, name, note, status, at }: Entry): string {
  const isDone = status === 'paid' || status === 'cleared'
  const what = isDone ? note || (name && t(`wallet.entry.kind.${kind}`)) : t(`wallet.entry.status.${status}`)
  const when = (dated ? format.date : format.time)(at * 1000).replaceAll(' ', '\u00a0')
  return [what, when].filter(Boolean).join(' · ')
}
</script>

<template>
  <ul class="rows">
    <ListRow
      v-for="entry in entries"
      :key="entry.id"
      v-bind="looks[entry.kind]"
      :title="titleOf(entry)"
      :text="describe(entry)"
      @open="go(`entry/${entry.id}`)"
    >
      <span class="amount figures" :class="{ incoming: isIncoming(entry), void: isVoid(entry) }">
        {{ signOf(entry) }}{{ written(entry.amount) }}
      </span>
    </ListRow>
  </ul>
</template>

<style scoped>
.amount {
  font-weight: var(--bold);
  white-space: nowrap;
}

.incoming {
  color: var(--success);
}

.void {
  color: var(--ink-soft);
  text-decoration: line-through;
}
</style>
