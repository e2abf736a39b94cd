<script setup lang="ts">
import { computed } from 'vue'
import { toFrames } from '../../src/protocol/envelope/frames.ts'
import PaidSummary from '../till/parts/PaidSummary.vue'
import type { Receipt } from '../till/views.ts'
import { t } from '../ui/i18n.ts'
import DisplayCode from './DisplayCode.vue'

const { receipt } = defineProps<{ receipt: Receipt }>()

/** A gift card is as good as cash to anyone in the queue with a camera. */
const frames = computed(() =>
  receipt.walletCode && receipt.giftCards.length === 0 ? toFrames(receipt.walletCode) : undefined,
)
</script>

<template>
  <section class="thanks-pane">
    <PaidSummary :receipt
      ><p class="thanks">{{ t('display.thanks') }}</p></PaidSummary
    >
    <figure v-if="frames">
      <DisplayCode :frames :label="t('receipt.walletCode')" />
      <figcaption>{{ t(receipt.coupons.length ? 'display.keepWithCoupon' : 'display.keep') }}</figcaption>
    </figure>
  </section>
</template>

<style scoped>
.thanks-pane {
  display: flex;
  align-items: center;
  justify-content: space-evenly;
  gap: var(--space-7) var(--space-5);
  width: 100%;
}

.thanks {
  font-size: var(--text-2xl);
  font-weight: var(--medium);
}

figure {
  display: grid;
  justify-items: center;
  gap: var(--space-3);
  font-weight: var(--medium);
}

@media (orientation: portrait) {
  .thanks-pane {
    flex-direction: column;
  }
}
</style>
