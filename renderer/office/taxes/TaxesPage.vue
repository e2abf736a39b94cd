<script setup lang="ts">
import { Percent } from '@lucide/vue'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { useShop } from '../../shell/shop.ts'
import { attempt } from '../../shell/till.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import StatusPill from '../../ui/StatusPill.vue'
import LoadingState from '../parts/LoadingState.vue'
import RecordList from '../parts/RecordList.vue'
import TaxDialog from './TaxDialog.vue'

const [shop, format] = [useShop(), useFormat()]
const { data: taxes, error } = useLive('catalog.taxes', {}, ['catalog'])
</script>

<template>
  <OfficePage
    :title="t('taxes.title')"
    :description="t(shop.settings?.pricesIncludeTax ? 'taxes.included' : 'taxes.added')"
  >
    <LoadingState v-if="!taxes" :error />
    <RecordList
      v-else
      words="taxes.rates"
      :icon="Percent"
      :records="taxes"
      :describe="({ percent }) => format.percent(percent)"
      :remove="(tax) => attempt('catalog.saveTax', { ...tax, archived: true })"
    >
      <template #state="{ record }">
        <StatusPill v-if="record.usual" tone="accent">{{ t('taxes.usual') }}</StatusPill>
      </template>
      <template #editor="{ record, close }"
        ><TaxDialog :tax="record" :is-first="taxes.length === 0" @close="close"
      /></template>
    </RecordList>
  </OfficePage>
</template>
