<script setup lang="ts">
import type { Output } from '../../../src/till/contract.ts'
import { useLive } from '../../shell/live.ts'
import { useShop } from '../../shell/shop.ts'
import { attempt } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import ItemRow from '../parts/ItemRow.vue'

defineProps<{ count: number }>()

const [shop, format] = [useShop(), useFormat()]
const { data: conflicts } = useLive('hub.conflicts', () => (shop.may('manager') ? {} : undefined), ['sync'])

function worded(conflict: Output<'hub.conflicts'>[number], part: 'title' | 'text'): string {
  const amount = conflict.kind === 'gift-card' ? format.amount(conflict.amount) : ''
  return t(`tills.conflicts.${conflict.kind}.${part}`, { ...conflict, amount })
}
</script>

<template>
  <SectionCard
    v-if="conflicts?.length"
    flush
    :title="t('tills.conflicts.title')"
    :description="t('tills.conflicts.text')"
  >
    <ul class="rows">
      <ItemRow
        v-for="conflict in conflicts"
        :key="conflict.id"
        :title="worded(conflict, 'title')"
        :text="worded(conflict, 'text')"
      >
        <template v-if="conflict.sales.length" #buttons>
          <BaseButton
            v-for="({ id, number, total }, index) in conflict.sales"
            :key="index"
            @click="$router.push(`/sales/${id}`)"
            >{{ number }} · {{ format.amount(total) }}</BaseButton
          >
        </template>
        <BaseButton v-if="shop.may('owner')" @click="attempt('hub.noteConflict', { id: conflict.id })">{{
          t('tills.conflicts.note')
        }}</BaseButton>
      </ItemRow>
    </ul>
  </SectionCard>
  <NoticeBanner v-else-if="count && !shop.may('manager')" tone="warning">{{
    t('tills.conflicts.forOwner')
  }}</NoticeBanner>
</template>
