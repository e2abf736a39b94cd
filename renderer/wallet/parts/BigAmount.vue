<script setup lang="ts">
defineProps<{ text: string }>()
</script>

<template>
  <p class="big-amount figures" :style="{ '--letters': text.length }">
    <span>{{ text }}</span>
  </p>
</template>

<style scoped>
.big-amount {
  width: 100%;
  container-type: inline-size;
}

/* Millions are everyday sums in some currencies, so it shrinks to stay on one line. */
span {
  display: block;
  font-size: min(var(--text-3xl), 175cqi / var(--letters));
  font-weight: var(--bold);
  letter-spacing: -0.035em;
  line-height: 1.1;
  white-space: nowrap;
}
</style>
