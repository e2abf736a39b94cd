<script setup lang="ts">
import { Gift, Ticket, Trash2 } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { pack } from '../../../src/protocol/envelope/code.ts'
import type { Voucher } from '../../../src/wallet/data.ts'
import { standingOf } from '../../../src/wallet/vouchers.ts'
import BaseButton from '../../ui/BaseButton.vue'
import ConfirmDialog from '../../ui/ConfirmDialog.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import StatusPill from '../../ui/StatusPill.vue'
import CodeForTill from '../parts/CodeForTill.vue'
import ListRow from '../parts/ListRow.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { wallet } from '../phone.ts'
import { store } from '../store.ts'
import { benefitOf, conditionsOf, voucherName } from '../words.ts'

const opened = shallowRef<Voucher>()
const isRemoving = ref(false)

/** By shop, the usable ones first and then the newest. */
const shops = computed(() => {
  const all = store.data.vouchers.map((voucher) => ({
    voucher,
    standing: standingOf(store.data, voucher, store.now),
  }))
  const sorted = all.reverse().sort((a, b) => Number(b.standing === 'good') - Number(a.standing === 'good'))
  return Map.groupBy(sorted, ({ voucher }) => voucher.claims.shopName)
})

async function remove({ hash }: Voucher): Promise<void> {
  await wallet.removeVoucher(hash)
  isRemoving.value = false
  opened.value = undefined
}
</script>

<template>
  <WalletScreen :title="t('wallet.vouchers.title')" top>
    <section v-for="[shop, vouchers] in shops" :key="shop" class="stack">
      <h2 class="muted small">{{ shop }}</h2>
      <ul class="rows">
        <ListRow
          v-for="{ voucher, standing } in vouchers"
          :key="voucher.hash"
          :icon="voucher.kind === 'coupon' ? Ticket : Gift"
          :tone="standing !== 'good' ? 'stone' : voucher.kind === 'coupon' ? 'honey' : 'rose'"
          :title="voucherName(voucher)"
          :text="benefitOf(voucher)"
          @open="opened = voucher"
        >
          <StatusPill v-if="standing !== 'good'">{{ t(`wallet.vouchers.standing.${standing}`) }}</StatusPill>
        </ListRow>
      </ul>
    </section>
    <EmptyState
      v-if="!shops.size"
      :icon="Ticket"
      :title="t('wallet.vouchers.empty')"
      :text="t('wallet.vouchers.emptyWhy')"
    />

    <ModalDialog
      v-if="opened"
      :title="voucherName(opened)"
      :description="`${opened.claims.shopName} · ${benefitOf(opened)}`"
      @close="opened = undefined"
    >
      <CodeForTill :code="pack([opened.token])" :label="t('wallet.vouchers.code')" />
      <p class="centred">
        <code>{{ opened.claims.code }}</code>
      </p>
      <ul class="muted small centred">
        <li v-for="condition in conditionsOf(opened)" :key="condition">{{ condition }}</li>
      </ul>
      <BaseButton variant="quiet" :icon="Trash2" @click="isRemoving = true">{{
        t('wallet.remove')
      }}</BaseButton>
    </ModalDialog>
    <ConfirmDialog
      v-if="opened && isRemoving"
      :title="t('wallet.removeAsk', { name: voucherName(opened) })"
      :message="t('wallet.vouchers.removeWhy')"
      :confirm-label="t('wallet.remove')"
      danger
      @confirm="remove(opened)"
      @close="isRemoving = false"
    />
  </WalletScreen>
</template>
