<script setup lang="ts" generic="Row">
import SectionCard from '../../ui/SectionCard.vue'
import LoadingState from './LoadingState.vue'
import MoreButton from './MoreButton.vue'
import type { Paged } from './paged.ts'

defineProps<{ list: Paged<Row> }>()
</script>

<template>
  <LoadingState v-if="!list.rows || list.error" :error="list.error" />
  <SectionCard v-else flush>
    <slot v-if="list.rows.length === 0" name="empty" />
    <slot v-else :rows="list.rows" />
    <MoreButton v-if="list.hasMore" @click="list.more" />
  </SectionCard>
</template>
