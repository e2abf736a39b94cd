<script setup lang="ts">
import { ReceiptText } from '@lucide/vue'
import { computed, ref } from 'vue'
import { activityOf } from '../../../src/wallet/activity.ts'
import BaseButton from '../../ui/BaseButton.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import EntryList from '../parts/EntryList.vue'
import WalletScreen from '../parts/WalletScreen.vue'
import { store } from '../store.ts'

const PAGE = 50

const format = useFormat()
const shown = ref(PAGE)
const entries = computed(() => activityOf(store.data))
const days = computed(() =>
  Map.groupBy(entries.value.slice(0, shown.value), ({ at }) => format.date(at * 1000)),
)
</script>

<template>
  <WalletScreen :title="t('wallet.tabs.history')" top>
    <section v-for="[day, ofDay] in days" :key="day" class="stack">
      <h2 class="muted small">{{ day }}</h2>
      <EntryList :entries="ofDay" />
    </section>
    <BaseButton v-if="entries.length > shown" @click="shown += PAGE">{{
      t('wallet.history.more')
    }}</BaseButton>
    <EmptyState
      v-if="!entries.length"
      :icon="ReceiptText"
      :title="t('wallet.history.empty')"
      :text="t('wallet.history.emptyWhy')"
    />
  </WalletScreen>
</template>
