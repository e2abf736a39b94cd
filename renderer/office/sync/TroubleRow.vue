<script setup lang="ts">
import { computed } from 'vue'
import { attempt } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import ItemRow from '../parts/ItemRow.vue'

const { trouble, amount } = defineProps<{
  trouble: { id: string | number; sale: string | null; number: string | null }
  amount: number | null
  why: string
  /** It makes the rail ask for attention. */
  isNew: boolean
}>()

const format = useFormat()
const title = computed(() =>
  [
    trouble.number ? t('receipt.named', { number: trouble.number }) : t('sync.entry'),
    amount !== null && format.amount(amount),
  ]
    .filter(Boolean)
    .join(' · '),
)
</script>

<template>
  <ItemRow :title :text="why">
    <template #buttons>
      <BaseButton
        v-if="isNew"
        variant="primary"
        @click="attempt('sync.markSeen', { id: String(trouble.id) })"
      >
        {{ t('sync.markSeen') }}
      </BaseButton>
      <BaseButton v-if="trouble.number" @click="$router.push(`/sales/${trouble.sale}`)">
        {{ t('sync.openSale') }}
      </BaseButton>
      <slot />
    </template>
    <slot name="state" />
  </ItemRow>
</template>
