<script setup lang="ts">
import { Printer } from '@lucide/vue'
import { computed, ref } from 'vue'
import { centred } from '../../receipt/blocks.ts'
import { voucherBlocks } from '../../receipt/layout.ts'
import { print } from '../../receipt/print.ts'
import { useLive } from '../../shell/live.ts'
import { attempt } from '../../shell/till.ts'
import { useShownCode } from '../../till/parts/shown-code.ts'
import BaseButton from '../../ui/BaseButton.vue'
import ConfirmDialog from '../../ui/ConfirmDialog.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import WriteCardButton from '../devices/WriteCardButton.vue'
import { useCoverNames } from '../parts/cover-names.ts'
import CouponCard from './CouponCard.vue'
import CouponSheet from './CouponSheet.vue'
import CouponStanding from './CouponStanding.vue'
import { codeText, type Coupon, smallPrint, usesText } from './terms.ts'

const { first, batch } = defineProps<{
  first: Coupon
  /** All that were issued with it. */ batch: Coupon[]
}>()
const emit = defineEmits<{ close: [] }>()

const { data: latest } = useLive('coupons.find', () => ({ code: first.qr }), ['coupons', 'sales'])
const coupon = computed(() => latest.value ?? first)
const cancellable = computed(
  () => batch.length === 1 && ['valid', 'early', 'held'].includes(coupon.value.standing),
)
const [printing, cancelling] = [ref(false), ref(false)]
const covered = useCoverNames(() => first.covers ?? [])
useShownCode(() => first.qr)

function printAll(): Promise<void> {
  const slips = batch.map((each) => [
    ...centred(each.shopName),
    ...voucherBlocks({ name: each.name, terms: smallPrint(each), qr: each.qr, code: codeText(each) }),
  ])
  return print({ slips, byDialog: () => (printing.value = true) })
}

async function cancel(): Promise<void> {
  await attempt('coupons.cancel', { code: first.qr })
  cancelling.value = false
}
</script>

<template>
  <ModalDialog :title="t('coupons.shown', batch.length)" @close="emit('close')">
    <p v-if="batch.length > 1" class="muted">{{ t('coupons.batchText') }}</p>
    <p v-else class="standing"><CouponStanding :coupon />{{ usesText(coupon) }}</p>
    <CouponCard :coupon />
    <p v-if="covered()" class="covered muted">{{ t('coupons.cover.label') }}: {{ covered() }}</p>
    <WriteCardButton v-if="batch.length === 1" :voucher="coupon" />
    <template #actions>
      <BaseButton v-if="cancellable" class="cancel" variant="quiet" @click="cancelling = true">{{
        t('coupons.cancel.confirm')
      }}</BaseButton>
      <BaseButton :icon="Printer" @click="printAll">{{ t('coupons.print', batch.length) }}</BaseButton>
      <BaseButton variant="primary" autofocus @click="emit('close')">{{ t('office.done') }}</BaseButton>
    </template>
  </ModalDialog>
  <ConfirmDialog
    v-if="cancelling"
    danger
    :title="t('coupons.cancel.title')"
    :message="t('coupons.cancel.text')"
    :confirm-label="t('coupons.cancel.confirm')"
    :cancel-label="t('coupons.cancel.keep')"
    @confirm="cancel"
    @close="cancelling = false"
  />
  <CouponSheet v-if="printing" :coupons="batch" @printed="printing = false" />
</template>

<style scoped>
.standing {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}

.covered {
  font-size: var(--text-sm);
  overflow-wrap: anywhere;
}

.cancel {
  margin-right: auto;
}
</style>
