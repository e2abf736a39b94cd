<script setup lang="ts">
import type { Output } from '../../../src/till/contract.ts'
import { useLive } from '../../shell/live.ts'
import { call } from '../../shell/till.ts'
import { t } from '../../ui/i18n.ts'
import LoadingState from '../parts/LoadingState.vue'
import RuleList from '../parts/RuleList.vue'
import ItemsFrame from './ItemsFrame.vue'
import ScaleLabelDialog from './ScaleLabelDialog.vue'

type Label = Output<'catalog.scaleLabels'>[number]

const { data: labels, error, refresh } = useLive('catalog.scaleLabels', {}, ['catalog'])

async function saveAll(next: Label[]): Promise<void> {
  await call('catalog.saveScaleLabels', { labels: next })
  await refresh()
}
</script>

<template>
  <ItemsFrame>
    <LoadingState v-if="!labels" :error />
    <RuleList
      v-else
      v-slot="{ rule, save, close }"
      words="items.scale"
      :rules="labels"
      :most="20"
      :name-of="({ prefix }) => t('items.scale.name', { prefix })"
      :describe="(label) => t(`items.scale.describe.${label.carries}`, { ...label })"
      :save="saveAll"
    >
      <ScaleLabelDialog :label="rule" :save @close="close" />
    </RuleList>
  </ItemsFrame>
</template>
