<script setup lang="ts">
import { Landmark } from '@lucide/vue'
import EmptyState from '../../ui/EmptyState.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'

const format = useFormat()
</script>

<template>
  <SectionCard flush>
    <EmptyState
      :icon="Landmark"
      :title="t('bank.account.none', { currency: format.currency })"
      :text="t('bank.account.noneText')"
    />
  </SectionCard>
</template>
