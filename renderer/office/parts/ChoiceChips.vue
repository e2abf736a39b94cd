<script setup lang="ts" generic="Value extends string">
import { Check } from '@lucide/vue'

const { most = Infinity } = defineProps<{
  label: string
  options: readonly { value: Value; label: string }[]
  most?: number
}>()
const chosen = defineModel<Value[]>({ required: true })
</script>

<template>
  <fieldset>
    <legend>{{ label }}</legend>
    <label v-for="option in options" :key="option.value" class="choice" :title="option.label">
      <input
        v-model="chosen"
        type="checkbox"
        :value="option.value"
        :disabled="chosen.length >= most && !chosen.includes(option.value)"
      />
      <Check v-if="chosen.includes(option.value)" :size="16" aria-hidden="true" />
      <span class="truncate">{{ option.label }}</span>
    </label>
  </fieldset>
</template>

<style scoped>
fieldset {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
  font-size: var(--text-sm);
  font-weight: var(--medium);
}

legend {
  margin-bottom: var(--space-2);
}

label {
  --edge: var(--line-strong);
  max-width: 100%;
  display: flex;
  align-items: center;
  gap: var(--space-1);
  min-height: var(--touch);
  padding: 0 var(--space-4);
  border-radius: var(--radius-full);
}

label:has(:checked) {
  background: var(--accent-soft);
  color: var(--accent);
}

label:has(:disabled) {
  --edge: var(--line);
  color: var(--ink-soft);
}
</style>
