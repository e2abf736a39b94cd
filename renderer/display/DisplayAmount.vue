<script setup lang="ts">
import { computed } from 'vue'
import { useFormat } from '../ui/format.ts'

const { amount } = defineProps<{ amount: number }>()

const text = computed(() => useFormat().amount(amount))
</script>

<template>
  <p class="display-amount figures" :style="{ '--letters': text.length }">{{ text }}</p>
</template>

<style scoped>
/* A long sum shrinks to the width of the stage. */
.display-amount {
  font-size: min(var(--amount-size), 160cqi / var(--letters));
  font-weight: var(--bold);
  letter-spacing: -0.03em;
  line-height: 1.1;
  white-space: nowrap;
}
</style>
