<script setup lang="ts">
import { Shapes } from '@lucide/vue'
import { useLive } from '../../shell/live.ts'
import { attempt } from '../../shell/till.ts'
import LoadingState from '../parts/LoadingState.vue'
import RecordList from '../parts/RecordList.vue'
import CategoryDialog from './CategoryDialog.vue'
import ItemPicture from './ItemPicture.vue'
import ItemsFrame from './ItemsFrame.vue'

const { data: categories, error } = useLive('catalog.categories', {}, ['catalog'])
</script>

<template>
  <ItemsFrame>
    <LoadingState v-if="!categories" :error />
    <RecordList
      v-else
      words="items.categories"
      :icon="Shapes"
      :move-up="({ id }, index) => attempt('catalog.moveCategory', { id, to: index - 1 })"
      :records="categories"
      :remove="({ id, name }) => attempt('catalog.saveCategory', { id, name, archived: true })"
    >
      <template #before="{ record }"><ItemPicture :name="record.name" :colour="record.colour" /></template>

      <template #editor="{ record, close }"><CategoryDialog :category="record" @close="close" /></template>
    </RecordList>
  </ItemsFrame>
</template>
