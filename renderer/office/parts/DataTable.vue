<script setup lang="ts">
const { numbers = 0 } = defineProps<{
  headings: string[]
  /** How many columns, counted from the last, hold numbers. */
  numbers?: number
}>()
</script>

<template>
  <table class="table">
    <thead>
      <tr>
        <th
          v-for="(heading, index) in headings"
          :key="index"
          :class="{ number: index >= headings.length - numbers }"
        >
          {{ heading }}
        </th>
      </tr>
    </thead>
    <tbody>
      <slot />
    </tbody>
  </table>
</template>

<style scoped>
/* A number is never cut. Cells that may be share what the others leave. */
.table :deep(.fill) {
  width: var(--share, 100%);
  max-width: 0;
}

.table :deep(small) {
  display: block;
  font-size: var(--text-sm);
}
</style>
