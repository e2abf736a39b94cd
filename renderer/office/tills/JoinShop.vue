<script setup lang="ts">
import { ref } from 'vue'
import { useLive } from '../../shell/live.ts'
import { useShop } from '../../shell/shop.ts'
import BaseButton from '../../ui/BaseButton.vue'
import BusySpinner from '../../ui/BusySpinner.vue'
import { failureText, t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import SectionCard from '../../ui/SectionCard.vue'
import ConnectDialog from './ConnectDialog.vue'

const shop = useShop()
const { data: arrival } = useLive('hub.arrival', {}, ['sync'])
const joining = ref(false)
</script>

<template>
  <SectionCard v-if="shop.status?.isArriving">
    <h1>{{ t('tills.arriving.title') }}</h1>
    <BusySpinner :size="24" :label="t('tills.arriving.text')" />
    <NoticeBanner v-if="arrival?.failure" tone="warning">
      {{ failureText(arrival.failure) }}
      <template #actions>
        <BaseButton @click="joining = true">{{ t('tills.connect.again.title') }}</BaseButton>
      </template>
    </NoticeBanner>
  </SectionCard>
  <p v-else class="offer">
    <span class="muted">{{ t('tills.another') }}</span>
    <BaseButton @click="joining = true">{{ t('tills.connect.new.title') }}</BaseButton>
  </p>
  <ConnectDialog v-if="joining" as="new" @close="joining = false" />
</template>

<style scoped>
.offer {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: center;
  gap: var(--space-2) var(--space-3);
}
</style>
