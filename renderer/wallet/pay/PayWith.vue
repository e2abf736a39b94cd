<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { pack } from '../../../src/protocol/envelope/code.ts'
import type { AcceptedProvider } from '../../../src/protocol/methods.ts'
import type { PayRequest } from '../../../src/wallet/data.ts'
import { balanceOf } from '../../../src/wallet/funds.ts'
import type { Review, Route } from '../../../src/wallet/review.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import { wallet } from '../phone.ts'
import AddProviderDialog from '../settings/AddProviderDialog.vue'
import { store } from '../store.ts'
import ChoiceRow from './ChoiceRow.vue'

const { request, review } = defineProps<{ request: PayRequest; review: Review }>()
const chosen = defineModel<string>()

const format = useFormat()
const joining = shallowRef<AcceptedProvider>()
const stopped = computed(() => store.data.accounts.some(({ revoked }) => revoked))

function hintFor({ account, isBrokered, via }: Route): string {
  const { currency, brokers } = account.provider
  const amount = format.amount(balanceOf(store.data, account, store.now).amount, currency)
  const broker = brokers.find(({ id }) => id === via.id)?.name
  return t(isBrokered ? 'wallet.review.brokered' : 'wallet.review.balance', { amount, broker })
}

/** A method that this wallet has no word for goes by its identifier. */
function methodName(method: string): string {
  const key = `wallet.method.${method}`
  return /^[a-z-]+$/.test(method) && t(key) !== key ? t(key) : method
}

/** A provider that has just been added can say who is asking. */
async function checkAgain(): Promise<void> {
  joining.value = undefined
  await wallet.read(pack(request.tokens))
}

const hostOf = (url: string): string => new URL(url).host
</script>

<template>
  <SectionCard :title="t('wallet.review.payWith')">
    <div v-if="review.routes.length" class="stack" role="radiogroup" :aria-label="t('wallet.review.payWith')">
      <ChoiceRow
        v-for="route in review.routes"
        :key="route.account.provider.id"
        group="provider"
        :value="route.account.provider.id"
        :label="route.account.provider.name"
        :hint="hintFor(route)"
        :amount="format.amount(route.total.amount, route.total.currency)"
        :model-value="review.route?.account.provider.id"
        @update:model-value="chosen = $event"
      />
    </div>
    <template v-else>
      <NoticeBanner>{{
        t(stopped ? 'wallet.review.stopped' : `wallet.review.noRoute.${request.payee.kind}`)
      }}</NoticeBanner>
      <BaseButton v-for="provider in review.joinable" :key="provider.id" @click="joining = provider">
        {{ t('wallet.review.join', { host: hostOf(provider.url) }) }}
      </BaseButton>
    </template>
    <ul
      v-if="review.otherMethods.length"
      class="others muted small"
      :aria-label="t('wallet.review.otherWays')"
    >
      <li v-for="{ method, total } in review.otherMethods" :key="method" class="line">
        <span>{{ methodName(method) }}</span>
        <span class="figures">{{ format.amount(total.amount, total.currency) }}</span>
      </li>
    </ul>
    <AddProviderDialog v-if="joining" :suggested="joining" @close="checkAgain" />
  </SectionCard>
</template>

<style scoped>
.others {
  display: grid;
  gap: var(--space-2);
  padding-top: var(--space-3);
  border-top: 1px solid var(--line);
}
</style>
