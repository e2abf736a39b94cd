<script setup lang="ts">
import { computed, nextTick, ref } from 'vue'
import type { PayRequest } from '../../../src/wallet/data.ts'
import { statusOf } from '../../../src/wallet/funds.ts'
import { reviewRequest } from '../../../src/wallet/review.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { reasonText, t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import { explain } from '../failures.ts'
import WalletScreen from '../parts/WalletScreen.vue'
import { wallet } from '../phone.ts'
import { withPin } from '../pin.ts'
import { replace } from '../route.ts'
import { store } from '../store.ts'
import { written } from '../words.ts'
import { appliedCoupons, detailsOf, draftFor, selectedShipping } from './draft.ts'
import NoRoute from './NoRoute.vue'
import OfferCode from './OfferCode.vue'
import PayeeHeader from './PayeeHeader.vue'
import PayerDetails from './PayerDetails.vue'
import PayWith from './PayWith.vue'
import RequestItems from './RequestItems.vue'
import ShippingChoice from './ShippingChoice.vue'
import VoucherChoice from './VoucherChoice.vue'

const { request } = defineProps<{ request: PayRequest }>()

const format = useFormat()
const draft = draftFor(store.data, request)
const offerCode = ref<string>()
const problem = ref<string>()
const blanks = ref<string[]>([])

const choices = computed(() => ({ provider: draft.provider, details: detailsOf(draft, request) }))
const review = computed(() => reviewRequest(store.data, request, choices.value, store.now))
const isOpen = computed(() => !review.value.payment && !review.value.hasExpired)
const total = computed(() => {
  const own = review.value.route?.total
  return own ? format.amount(own.amount, own.currency) : written(request.claims.details.total.amount)
})
/** Coupons and shipping change the price, so the till must answer them before anything is paid. */
const needsOffer = computed(
  () =>
    draft.shippingOption !== selectedShipping(request) ||
    draft.vouchers.toSorted().join() !== appliedCoupons(store.data, request).toSorted().join(),
)
const declined = computed(
  () => store.data.payments.findLast((it) => it.request?.key === request.key)?.decline,
)

async function trying(action: () => Promise<void>): Promise<void> {
  problem.value = undefined
  await action().catch((error) => (problem.value = explain(error)))
}

const offer = (): Promise<void> =>
  trying(async () => {
    const { vouchers, shippingOption } = draft
    offerCode.value = await wallet.offer(request, { ...choices.value, vouchers, shippingOption })
  })

const pay = (): Promise<void> =>
  trying(async () => {
    if (!(await areDetailsReady())) return
    // The account whose total is on the button, even if a sync changes which would come first.
    const shown = { ...choices.value, provider: review.value.route?.account.provider.id }
    const payment = await withPin((pin) => wallet.pay(request, { ...shown, pin }))
    if (payment) replace(`entry/${payment.hash}`)
  })

/** Which parts of an address a place needs is for the till to say. */
async function areDetailsReady(): Promise<boolean> {
  const { details } = choices.value
  blanks.value = Object.keys(details).filter((field) => !field.includes('.') && !details[field]?.trim())
  const lacksConsent = review.value.fields.asked.some((field) => !(field in details))
  if (lacksConsent) problem.value = t('wallet.details.consentNeeded')
  if (!lacksConsent && blanks.value.length === 0) return true
  await nextTick()
  document.querySelector<HTMLElement>(lacksConsent ? '.consent input' : '[aria-invalid=true]')?.focus()
  return false
}
</script>

<template>
  <OfferCode v-if="offerCode" :code="offerCode" :till="request.payee.id" @close="offerCode = undefined" />
  <WalletScreen v-else :title="t('wallet.review.title')">
    <PayeeHeader :request :route="review.route" :total @confirm="offer" />
    <NoticeBanner v-if="review.payment" tone="success">{{
      t(`wallet.review.already.${statusOf(review.payment)}`)
    }}</NoticeBanner>
    <NoticeBanner v-else-if="review.hasExpired" tone="warning">{{ t('wallet.review.expired') }}</NoticeBanner>
    <NoticeBanner v-else-if="declined" tone="warning" :title="t('wallet.review.notYet')">{{
      reasonText(declined)
    }}</NoticeBanner>

    <NoRoute v-if="isOpen" :request :review />
    <RequestItems :request :extras="review.route?.extras" />
    <template v-if="isOpen">
      <VoucherChoice v-model="draft.vouchers" :request :vouchers="review.vouchers" />
      <ShippingChoice v-model="draft.shippingOption" :request />
      <PayerDetails
        v-model:values="draft.values"
        v-model:consented="draft.consented"
        :request
        :fields="review.fields"
        :blanks
      />
      <PayWith v-model="draft.provider" :review />
    </template>

    <template #next>
      <NoticeBanner v-if="problem" tone="danger">{{ problem }}</NoticeBanner>
      <BaseButton
        v-if="review.payment"
        variant="primary"
        size="xl"
        block
        @click="replace(`entry/${review.payment.hash}`)"
      >
        {{ t('wallet.review.seePayment') }}
      </BaseButton>
      <BaseButton v-else-if="review.hasExpired" size="lg" block @click="replace('')">{{
        t('wallet.done')
      }}</BaseButton>
      <BaseButton
        v-else-if="needsOffer || review.needsShippingChoice"
        variant="primary"
        size="xl"
        block
        :disabled="!needsOffer"
        @click="offer"
      >
        {{ t(needsOffer ? 'wallet.review.update' : 'wallet.review.chooseShipping') }}
      </BaseButton>
      <BaseButton
        v-else
        variant="primary"
        size="xl"
        block
        class="figures"
        :disabled="!review.route"
        @click="pay"
      >
        {{ t('wallet.review.pay', { total }) }}
      </BaseButton>
    </template>
  </WalletScreen>
</template>
