<script setup lang="ts">
import { Minus, Plus, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { discountName, lineName, unitsOf } from '../../receipt/words.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import type { Line } from '../views.ts'
import { isCounted } from './counted.ts'

const { line, editable } = defineProps<{ line: Line; editable?: boolean; current?: boolean }>()
const emit = defineEmits<{ edit: []; step: [by: 1 | -1] }>()
const format = useFormat()

const hasStepper = computed(() => editable && isCounted(line))
const details = computed(() =>
  [
    !hasStepper.value && unitsOf(line),
    ...line.options.map(({ name }) => name),
    line.listPrice && t('till.line.was', { price: format.price(line.listPrice) }),
    line.lineDiscount && discountName(line.discount),
    line.note && `“${line.note}”`,
  ]
    .filter(Boolean)
    .join(' · '),
)
</script>

<template>
  <li class="cart-line" :aria-current="current || undefined">
    <component :is="editable ? 'button' : 'div'" class="words" @click="editable && emit('edit')">
      <span class="name">{{ lineName(line) }}</span>
      <span v-if="details" class="details muted">{{ details }}</span>
    </component>
    <div v-if="hasStepper" class="stepper">
      <button
        type="button"
        tabindex="-1"
        :aria-label="
          t(line.quantity === '1' ? 'till.line.removeNamed' : 'till.line.fewer', { name: line.name })
        "
        @click="emit('step', -1)"
      >
        <component :is="line.quantity === '1' ? Trash2 : Minus" :size="16" aria-hidden="true" />
      </button>
      <span class="figures">{{ format.quantity(line.quantity) }}</span>
      <button
        type="button"
        tabindex="-1"
        :aria-label="t('till.line.more', { name: line.name })"
        @click="emit('step', 1)"
      >
        <Plus :size="16" aria-hidden="true" />
      </button>
    </div>
    <p class="amount figures">
      <s v-if="line.lineDiscount" class="details muted">{{ format.amount(line.amount) }}</s>
      {{ format.amount(line.amount - line.lineDiscount) }}
    </p>
  </li>
</template>

<style scoped>
.cart-line {
  position: relative;
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: end;
  column-gap: var(--space-1);
  padding: var(--space-1) var(--space-2);
  border-radius: var(--radius);
  line-height: 1.25;
}

.cart-line[aria-current] {
  background: var(--hover);
}

.words {
  display: grid;
  flex: 1 1 5.5rem;
  align-content: center;
  min-width: 0;
  min-height: 2.25rem;
  padding-block: 0.125rem;
  outline: 0;
  overflow-wrap: anywhere;
  text-align: start;
}

button.words {
  min-height: var(--touch);
}

/* The whole row opens the line. */
button.words::after {
  content: '';
  position: absolute;
  inset: 0;
  border-radius: var(--radius);
}

button.words:focus-visible::after {
  outline: 2px solid var(--accent);
  outline-offset: -2px;
}

.name,
.details {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}

.name,
.amount,
.stepper {
  font-weight: var(--medium);
}

.details {
  font-size: var(--text-sm);
  font-weight: normal;
}

.stepper {
  position: relative;
  display: flex;
  align-items: center;
  text-align: center;
}

.stepper span {
  min-width: 1.125rem;
}

.stepper button {
  width: var(--touch);
  height: var(--touch);
  border: 0.375rem solid transparent;
  border-radius: 50%;
  background: var(--sunken) padding-box;
  line-height: 0;
}

.stepper button:active {
  background-color: var(--accent-soft);
  color: var(--accent);
}

.amount {
  min-width: 3.75rem;
  text-align: end;
  white-space: nowrap;
}
</style>
