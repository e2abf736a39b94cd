<script setup lang="ts">
import { computed } from 'vue'
import { methodLabel, methodScreen } from '../../methods/methods.ts'
import { useFormat } from '../../ui/format.ts'
import { failureText, t } from '../../ui/i18n.ts'
import type { Method } from '../views.ts'

const { methods } = defineProps<{ methods: Method[] }>()
const chosen = defineModel<string>()
const format = useFormat()

// As their keys lie on the keyboard.
const keyOf = ({ id }: Method): string => methodScreen(id)?.shortcut ?? ''
const tabs = computed(() =>
  methods.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b), 'en', { numeric: true })),
)
</script>

<template>
  <div
    class="method-tabs"
    :class="{ many: methods.length > 4 }"
    :style="{ '--half': Math.ceil(methods.length / 2) }"
    role="group"
    :aria-label="t('till.checkout.methods')"
  >
    <button
      v-for="{ id, total, modifier, unavailable } in tabs"
      :key="id"
      type="button"
      :class="{ unavailable }"
      :title="unavailable ? failureText(unavailable) : modifier"
      :aria-pressed="id === chosen"
      :aria-keyshortcuts="methodScreen(id)?.shortcut"
      @click="chosen = id"
    >
      <component :is="methodScreen(id)?.icon" :size="20" aria-hidden="true" />
      <strong>{{ methodLabel(id) }}</strong>{{ ' ' }}
      <span class="total figures">{{
        unavailable ? t('till.checkout.unavailable') : format.amount(total)
      }}</span>
      <kbd v-if="!unavailable" aria-hidden="true">{{ methodScreen(id)?.shortcut }}</kbd>
    </button>
  </div>
</template>

<style scoped>
.method-tabs {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: var(--space-2);
}

button {
  display: grid;
  grid-template: 'sign key' 1.625rem 'name name' auto 'total total' 1fr / minmax(0, 1fr) auto;
  align-items: start;
  overflow-wrap: anywhere;
  padding: var(--space-2) 0.625rem;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
  line-height: 1.3;
  text-align: start;
  transition: background var(--quick);
}

@media (hover: hover) {
  button:hover {
    border-color: var(--line-strong);
  }
}

.unavailable {
  border-style: dashed;
  background: none;
  box-shadow: none;
  color: var(--ink-soft);
}

button[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  box-shadow: 0 0 0 1px var(--accent);
  color: var(--accent);
}

svg {
  grid-area: sign;
}

kbd {
  grid-area: key;
}

strong {
  grid-area: name;
  letter-spacing: -0.015em;
}

.total {
  grid-area: total;
  font-size: var(--text-sm);
}

/* Two low rows, where one would cut the words short. */
@media (width < 90rem) {
  .many {
    grid-auto-flow: row;
    grid-template-columns: repeat(var(--half), minmax(0, 1fr));
  }

  .many button {
    grid-template: 'name name' auto 'total key' 1fr / minmax(0, 1fr) auto;
    align-items: center;
    padding-block: 0.375rem;
  }

  .many svg {
    display: none;
  }
}
</style>
