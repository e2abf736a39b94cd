<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import type { Good } from '../views.ts'
import GoodTile from './GoodTile.vue'

const { goods, highlighted } = defineProps<{
  goods: Good[]
  /** By the good's id. */
  counts?: ReadonlyMap<string, string>
  highlighted?: number
}>()
const emit = defineEmits<{ pick: [good: Good] }>()

const grid = useTemplateRef('grid')
const tiles = (): HTMLElement[] => [...(grid.value?.querySelectorAll('button') ?? [])]

// The grid is one tab stop, so that the cart is not sixty presses away. Arrows move within it.
function move(event: KeyboardEvent, from: number): void {
  const all = tiles()
  const columns = all.filter(({ offsetTop }) => offsetTop === all[0]?.offsetTop).length
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key]
  if (!step) return
  event.preventDefault()
  all[from + step]?.focus()
}

watch(
  () => highlighted,
  (index) => tiles()[index ?? 0]?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <div ref="grid" class="tile-grid" @keydown="move($event, tiles().indexOf($event.target as HTMLElement))">
    <!-- By place, so that each keystroke of a search changes the tiles' words and builds none anew. -->
    <GoodTile
      v-for="(good, index) in goods"
      :key="index"
      :good
      :count="counts?.get(good.id)"
      :highlighted="index === highlighted"
      :tabindex="index === 0 ? 0 : -1"
      @pick="emit('pick', good)"
    />
  </div>
</template>

<style scoped>
.tile-grid {
  display: grid;
  grid-auto-rows: max-content;
  grid-template-columns: repeat(auto-fill, minmax(var(--tile-width, 7.75rem), 1fr));
  gap: var(--space-3);
}

/* Tiles out of sight are neither laid out nor painted. */
.good-tile {
  content-visibility: auto;
  contain-intrinsic-height: auto 9rem;
}
</style>
