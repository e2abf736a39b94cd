<script setup lang="ts">
import { useIntersectionObserver } from '@vueuse/core'
import { ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import type { Good } from '../views.ts'
import GoodTile from './GoodTile.vue'

/** Every tile slows every frame, a scan's too. So more are drawn only as the last comes into sight. */
const AT_ONCE = 48

const { goods, highlighted } = defineProps<{
  goods: Good[]
  /** By the good's id. */
  counts?: ReadonlyMap<string, string>
  highlighted?: number
}>()
const emit = defineEmits<{ pick: [good: Good] }>()

const grid = useTemplateRef('grid')
const tiles = (): HTMLElement[] => [...(grid.value?.querySelectorAll('button') ?? [])]

const drawn = ref(AT_ONCE)
const last = ref<HTMLElement>()
watchPostEffect(() => (last.value = goods.length > drawn.value ? tiles()[drawn.value - 1] : undefined))
useIntersectionObserver(last, (seen) => {
  if (seen.some(({ isIntersecting }) => isIntersecting)) drawn.value += AT_ONCE
})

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
      v-for="(good, index) in goods.slice(0, drawn)"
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
</style>
