<script setup lang="ts">
import type { Output } from '../../../src/till/contract.ts'
import { attempt } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { failureText, t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import StatusPill from '../../ui/StatusPill.vue'
import { chargebackReason } from '../sales/chargeback.ts'
import TroubleRow from './TroubleRow.vue'

type Status = Output<'sync.status'>

const NAMED_KINDS = ['refund', 'top-up', 'late-payment']

defineProps<{ status: Status }>()
const format = useFormat()

async function retry(id: number): Promise<void> {
  if ((await attempt('sync.retry', { id })) !== undefined) await attempt('sync.now', {})
}

function whyStuck({ kind, queuedAt, failure }: Status['stuck'][number]): string {
  const what = NAMED_KINDS.includes(kind) ? [t(`sync.kind.${kind}`)] : []
  return [...what, format.dateTime(queuedAt), failureText(failure)].join(' · ')
}
</script>

<template>
  <SectionCard v-if="status.chargebacks.length" flush :title="t('sync.chargebacks')">
    <ul class="rows">
      <TroubleRow
        v-for="each in status.chargebacks"
        :key="each.id"
        :trouble="each"
        :amount="-each.lost"
        :why="`${format.dateTime(each.at)} · ${chargebackReason(each.reason)}`"
        :is-new="!each.seen"
      />
    </ul>
  </SectionCard>
  <SectionCard
    v-if="status.stuck.length"
    flush
    :title="t('sync.stuck.title')"
    :description="t('sync.stuck.text')"
  >
    <ul class="rows">
      <TroubleRow
        v-for="entry in status.stuck"
        :key="entry.id"
        :trouble="entry"
        :amount="entry.amount"
        :why="whyStuck(entry)"
        :is-new="entry.refused && !entry.seen"
      >
        <template #state>
          <StatusPill :tone="entry.refused ? 'danger' : 'warning'">{{
            t(entry.refused ? 'sync.stuck.refused' : 'sync.stuck.held')
          }}</StatusPill>
        </template>
        <BaseButton v-if="entry.refused" @click="retry(entry.id)">{{ t('sync.stuck.retry') }}</BaseButton>
      </TroubleRow>
    </ul>
  </SectionCard>
</template>
