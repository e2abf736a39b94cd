<script setup lang="ts">
import { TicketPercent } from '@lucide/vue'
import { call } from '../../shell/till.ts'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import DataTable from '../parts/DataTable.vue'
import { usePaged } from '../parts/paged.ts'
import PagedCard from '../parts/PagedCard.vue'
import CouponStanding from './CouponStanding.vue'
import { codeText, type Coupon, smallPrint, usesText } from './terms.ts'

const { text } = defineProps<{ text: string }>()
const emit = defineEmits<{ open: [coupon: Coupon] }>()

const list = usePaged(
  () => ({ text: text.trim().slice(0, 60) }),
  (input) => call('coupons.list', input, { approvable: false }),
  ['coupons', 'sales'],
)
</script>

<template>
  <PagedCard :list>
    <template #default="{ rows }">
      <DataTable :headings="['coupon', 'code', 'used', 'status'].map((name) => t(`coupons.column.${name}`))">
        <tr v-for="coupon in rows" :key="coupon.code">
          <td class="name">
            <button class="row-link" type="button" @click="emit('open', coupon)">{{ coupon.name }}</button>
            <small class="muted">{{ smallPrint(coupon) }}</small>
          </td>
          <td>
            <code>{{ codeText(coupon) }}</code>
          </td>
          <td class="muted">{{ usesText(coupon) }}</td>
          <td><CouponStanding :coupon /></td>
        </tr>
      </DataTable>
    </template>
    <template #empty>
      <EmptyState
        :icon="TicketPercent"
        :title="t(text ? 'coupons.noMatch.title' : 'coupons.none.title')"
        :text="t(text ? 'coupons.noMatch.text' : 'coupons.none.text')"
      />
    </template>
  </PagedCard>
</template>

<style scoped>
td:not(.name) {
  white-space: nowrap;
}

.name {
  width: 55%;
  overflow-wrap: anywhere;
}
</style>
