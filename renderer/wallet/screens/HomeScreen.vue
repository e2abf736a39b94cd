<script setup lang="ts">
import { ArrowDownLeft, ArrowUpRight, KeyRound, Landmark, Plus, ReceiptText, WifiOff } from '@lucide/vue'
import { computed } from 'vue'
import { activityOf } from '../../../src/wallet/activity.ts'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { failureText, t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SelectField from '../../ui/SelectField.vue'
import StatusPill from '../../ui/StatusPill.vue'
import { isBlocked } from '../failures.ts'
import BalanceCard from '../parts/BalanceCard.vue'
import EntryList from '../parts/EntryList.vue'
import ListRow from '../parts/ListRow.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { go } from '../route.ts'
import { store } from '../store.ts'

const recent = computed(() => activityOf(store.data).slice(0, 4))
const trouble = computed(() => store.account && store.troubles[store.account.provider.id])
const isOffline = computed(() => trouble.value?.code === 'provider-unreachable')
const providers = computed(() =>
  store.data.accounts.map(({ provider }) => ({ value: provider.id, label: provider.name })),
)
const actions = [
  { screen: 'top-up', icon: Plus },
  { screen: 'request-money', icon: ArrowDownLeft },
  { screen: 'send-money', icon: ArrowUpRight },
]
</script>

<template>
  <WalletScreen :title="t('wallet.name')" top>
    <template #status>
      <StatusPill v-if="isOffline" :icon="WifiOff">{{ t('wallet.home.noConnection') }}</StatusPill>
    </template>

    <template v-if="store.account">
      <SelectField
        v-if="providers.length > 1"
        :model-value="store.account.provider.id"
        :label="t('wallet.home.account')"
        hide-label
        :options="providers"
        @update:model-value="store.shownProvider = $event"
      />
      <BalanceCard :account="store.account" />
      <NoticeBanner v-if="store.account.revoked" tone="danger" :title="t('wallet.stopped.title')">
        {{ t(`wallet.stopped.${store.account.revoked}`, { provider: store.account.provider.name }) }}
      </NoticeBanner>
      <div v-else class="actions">
        <button
          v-for="{ screen, icon } in actions"
          :key="screen"
          type="button"
          class="rows"
          @click="go(screen)"
        >
          <component :is="icon" :size="22" aria-hidden="true" />
          {{ t(`wallet.home.actions.${screen}`) }}
        </button>
      </div>
      <NoticeBanner v-if="trouble && !isOffline" tone="warning">{{ failureText(trouble) }}</NoticeBanner>
      <NoticeBanner v-if="isOffline && isBlocked(store.account.provider.url)" tone="warning">
        {{ t('wallet.providers.blocked') }}
      </NoticeBanner>
      <ul v-if="!store.account.isCodeSaved && !store.account.revoked" class="rows">
        <ListRow
          :icon="KeyRound"
          tone="honey"
          :title="t('wallet.home.saveCode')"
          :text="t('wallet.home.saveCodeWhy')"
          @open="go('recovery')"
        />
      </ul>
    </template>
    <EmptyState
      v-else
      :icon="Landmark"
      :title="t(store.config.demo ? 'wallet.demo.opening' : 'wallet.home.noProvider')"
      :text="t(store.config.demo ? 'wallet.demo.openingWhy' : 'wallet.home.noProviderWhy')"
    >
      <BaseButton v-if="!store.config.demo" variant="primary" @click="go('providers')">
        {{ t('wallet.providers.add') }}
      </BaseButton>
    </EmptyState>

    <section class="stack">
      <h2>{{ t('wallet.home.recent') }}</h2>
      <EntryList v-if="recent.length" :entries="recent" dated />
      <EmptyState
        v-else
        :icon="ReceiptText"
        :title="t('wallet.history.empty')"
        :text="t('wallet.history.emptyWhy')"
      />
    </section>
  </WalletScreen>
</template>

<style scoped>
.actions {
  display: grid;
  grid-template-columns: repeat(3, auto);
  gap: var(--space-2);
}

.actions button {
  display: grid;
  justify-items: center;
  gap: var(--space-1);
  min-width: 5.75rem;
  padding: var(--space-3) var(--space-1);
  font-size: var(--text-sm);
  font-weight: var(--medium);
}

.actions button:active {
  background: var(--accent-soft);
}

.actions svg {
  color: var(--accent);
}
</style>
