<script setup lang="ts">
import { Delete } from '@lucide/vue'
import { useFormat } from './format.ts'
import { t } from './i18n.ts'

defineProps<{ hasPoint: boolean }>()
/** A digit, ".", "Backspace" or "Delete". */
const emit = defineEmits<{ press: [key: string] }>()
const format = useFormat()
const press = (key: string): void => emit('press', key)
</script>

<template>
  <div class="pad-keys figures" @mousedown.prevent>
    <button v-for="digit in '123456789'" :key="digit" type="button" tabindex="-1" @click="press(digit)">
      {{ digit }}
    </button>
    <button v-if="hasPoint" type="button" tabindex="-1" :aria-label="t('ui.pad.point')" @click="press('.')">
      {{ format.decimalMark }}
    </button>
    <button v-else type="button" tabindex="-1" class="word" @click="press('Delete')">
      {{ t('ui.pad.clear') }}
    </button>
    <button type="button" tabindex="-1" @click="press('0')">0</button>
    <button type="button" tabindex="-1" :aria-label="t('ui.pad.delete')" @click="press('Backspace')">
      <Delete aria-hidden="true" />
    </button>
  </div>
</template>

<style scoped>
.pad-keys {
  display: grid;
  grid-template-columns: repeat(3, minmax(0, 1fr));
  gap: var(--space-2);
}

button {
  min-height: 3.5rem;
  border-radius: var(--radius);
  background: var(--key, var(--sunken));
  font-size: var(--text-xl);
  font-weight: var(--medium);
  transition: background var(--quick);
}

button:active {
  background: var(--accent-soft);
  transition: none;
}

button:disabled {
  opacity: 0.45;
}

.word {
  font-size: var(--text-md);
}
</style>
