<script setup lang="ts">
import { t } from '../../ui/i18n.ts'
import { useShortcuts } from '../shortcuts.ts'
import type { Tool } from './tool.ts'

const { tools } = defineProps<{ tools: Tool[] }>()

useShortcuts(() => tools.flatMap(({ key, label, run }) => (key ? [{ key, label, run }] : [])))
</script>

<template>
  <div class="tool-row">
    <button
      v-for="{ label, icon, key, isSet, run } in tools"
      :key="label"
      type="button"
      :class="{ set: isSet }"
      :aria-keyshortcuts="key"
      @click="run()"
    >
      <span class="sign" aria-hidden="true"
        ><component :is="icon" :size="18" /><kbd v-if="key">{{ key }}</kbd></span
      >
      {{ t(label) }}
    </button>
  </div>
</template>

<style scoped>
.tool-row {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 0.375rem;
}

button {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 0.125rem;
  min-height: 3.25rem;
  border-radius: var(--radius);
  background: var(--sunken);
  font-size: var(--text-sm);
  font-weight: var(--medium);
  line-height: 1.2;
  transition: background var(--quick);
}

@media (hover: hover) {
  button:hover {
    background: var(--line);
  }
}

button.set {
  background: var(--accent-soft);
  color: var(--accent);
}

.sign {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  height: 1.25rem;
}

kbd {
  padding: 0 0.3em;
  line-height: 1.25;
}
</style>
