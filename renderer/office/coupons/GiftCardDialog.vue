<script setup lang="ts">
import type { Output } from '../../../src/till/contract.ts'
import { spaced } from '../../receipt/words.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import WriteCardButton from '../devices/WriteCardButton.vue'
import DataTable from '../parts/DataTable.vue'

defineProps<{ card: Output<'giftCards.check'> }>()
const emit = defineEmits<{ close: [] }>()
const format = useFormat()
</script>

<template>
  <ModalDialog :title="t('receipt.giftCard')" :description="spaced(card.code)" @close="emit('close')">
    <p class="balance">
      {{ t('coupons.gift.balance') }} <strong class="figures">{{ format.amount(card.balance) }}</strong>
    </p>
    <DataTable :headings="['when', 'what', 'amount'].map((name) => t(`coupons.gift.${name}`))" :numbers="1">
      <tr v-for="({ at, amount, sale }, index) in card.movements" :key="index">
        <td>
          <RouterLink class="row-link" :to="`/sales/${sale}`">{{ format.dateTime(at) }}</RouterLink>
        </td>
        <td>{{ t(amount < 0 ? 'coupons.gift.out' : 'coupons.gift.in') }}</td>
        <td class="number">{{ format.amount(amount) }}</td>
      </tr>
    </DataTable>
    <template #actions>
      <WriteCardButton :voucher="card" />
      <BaseButton variant="primary" autofocus @click="emit('close')">{{ t('office.done') }}</BaseButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
.balance {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: var(--space-4);
  border-radius: var(--radius);
  background: var(--accent-soft);
}

strong {
  font-size: var(--text-2xl);
}
</style>
