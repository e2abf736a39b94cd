<script setup lang="ts">
import { ListPlus } from '@lucide/vue'
import type { Output } from '../../../src/till/contract.ts'
import { useLive } from '../../shell/live.ts'
import { attempt } from '../../shell/till.ts'
import { useFormat } from '../../ui/format.ts'
import LoadingState from '../parts/LoadingState.vue'
import RecordList from '../parts/RecordList.vue'
import ItemsFrame from './ItemsFrame.vue'
import OptionGroupDialog from './OptionGroupDialog.vue'

const format = useFormat()
const { data: groups, error } = useLive('catalog.optionGroups', {}, ['catalog'])

function describe({ options }: Output<'catalog.optionGroups'>[number]): string {
  return options
    .map(({ name, price }) => (Number(price) > 0 ? `${name} +${format.price(price)}` : name))
    .join(' · ')
}
</script>

<template>
  <ItemsFrame>
    <LoadingState v-if="!groups" :error />
    <RecordList
      v-else
      words="items.options"
      :icon="ListPlus"
      :records="groups"
      :describe
      :remove="(group) => attempt('catalog.saveOptionGroup', { ...group, archived: true })"
    >
      <template #editor="{ record, close }"><OptionGroupDialog :group="record" @close="close" /></template>
    </RecordList>
  </ItemsFrame>
</template>
