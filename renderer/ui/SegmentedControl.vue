<script setup lang="ts" generic="Value extends string | number">
import { type Component, useId } from 'vue'

defineProps<{ label: string; options: readonly { value: Value; label: string; icon?: Component }[] }>()
const chosen = defineModel<Value>({ required: true })
const name = useId()
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.value" class="choice">
      <input v-model="chosen" type="radio" :name :value="option.value" />
      <component :is="option.icon" v-if="option.icon" :size="18" aria-hidden="true" />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  border-radius: var(--radius);
  background: var(--sunken);
}

label {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: var(--space-2);
  min-height: var(--touch);
  padding: 0 var(--space-4);
  border-radius: inherit;
  color: var(--ink-soft);
  font-weight: var(--medium);
  line-height: 1.2;
  text-align: center;
}

label:has(:checked) {
  background: var(--surface);
  color: var(--accent);
}
</style>
