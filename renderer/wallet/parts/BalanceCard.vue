<script setup lang="ts">
import { WifiOff } from '@lucide/vue'
import { computed } from 'vue'
import type { Account } from '../../../src/wallet/data.ts'
import { balanceOf } from '../../../src/wallet/funds.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import { store } from '../store.ts'
import BigAmount from './BigAmount.vue'

const { account } = defineProps<{ account: Account }>()

const format = useFormat()
const balance = computed(() => balanceOf(store.data, account, store.now))
const money = (amount: number): string => format.amount(amount, account.provider.currency)
</script>

<template>
  <section class="card" :class="{ stopped: account.revoked }" :aria-label="t('wallet.home.balance')">
    <p class="small truncate">{{ account.provider.name }}</p>
    <BigAmount :text="money(balance.amount)" />
    <p v-if="balance.incoming" class="small figures">
      {{ t('wallet.home.incoming', { amount: money(balance.incoming) }) }}
    </p>
    <p v-if="balance.recovering" class="small figures">
      {{ t('wallet.home.recovering', { amount: money(balance.recovering) }) }}
    </p>
    <p class="allowance small">
      <WifiOff :size="18" aria-hidden="true" />
      <span>
        <strong class="figures">{{ t('wallet.home.offline', { amount: money(balance.offline) }) }}</strong>
        <span v-if="balance.offline > balance.limit" class="limit">{{
          t('wallet.home.limit', { amount: money(balance.limit) })
        }}</span>
      </span>
    </p>
  </section>
</template>

<style scoped>
.card {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-2);
  padding: var(--space-5) var(--space-5) var(--space-4);
  border-radius: 1.5rem;
  background: var(--accent)
    radial-gradient(
      circle at 100% 0,
      color-mix(in srgb, var(--on-accent) 9%, transparent) 6.5rem,
      color-mix(in srgb, var(--on-accent) 4%, transparent) 0 10.5rem,
      transparent 0
    );
  color: var(--on-accent);
}

.stopped {
  background: var(--ink-soft);
}

.allowance {
  display: flex;
  align-items: center;
  gap: var(--space-2);
  margin-top: var(--space-4);
  padding-top: var(--space-3);
  border-top: 1px solid color-mix(in srgb, currentColor 22%, transparent);
}

.limit {
  display: block;
}
</style>
