<script setup lang="ts">
import { useId } from 'vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import type { Good } from '../views.ts'

type Group = Good['optionGroups'][number]

defineProps<{ groups: Group[] }>()
/** The ids of the chosen options, of all groups. */
const chosen = defineModel<string[]>({ required: true })
const format = useFormat()
const name = useId()

const pickedIn = ({ options }: Group): string[] =>
  chosen.value.filter((id) => options.some((option) => option.id === id))
const isFull = (group: Group): boolean => group.max > 1 && pickedIn(group).length >= group.max

function toggle(group: Group, id: string): void {
  const dropped = group.max === 1 ? pickedIn(group) : [id]
  chosen.value = [
    ...chosen.value.filter((each) => !dropped.includes(each)),
    ...(chosen.value.includes(id) ? [] : [id]),
  ]
}

function rule({ min, max, options }: Group): string {
  if (min === max) return t('till.options.exactly', { min })
  if (min > 0) return t('till.options.between', { min, max })
  return max < options.length ? t('till.options.upTo', { max }) : t('till.options.any')
}
</script>

<template>
  <fieldset v-for="group in groups" :key="group.id">
    <legend>
      {{ group.name }} <span class="muted">{{ rule(group) }}</span>
    </legend>
    <div class="options">
      <label v-for="{ id, name: label, price } in group.options" :key="id">
        <input
          :type="group.min === 1 && group.max === 1 ? 'radio' : 'checkbox'"
          :name="name + group.id"
          :checked="chosen.includes(id)"
          :required="pickedIn(group).length < group.min"
          :disabled="isFull(group) && !chosen.includes(id)"
          @change="toggle(group, id)"
        />
        <span class="name">{{ label }}</span>
        <span v-if="/[1-9]/.test(price)" class="muted figures">+{{ format.price(price) }}</span>
      </label>
    </div>
  </fieldset>
</template>

<style scoped>
legend {
  display: flex;
  justify-content: space-between;
  gap: var(--space-3);
  width: 100%;
  margin-bottom: var(--space-2);
  font-size: var(--text-sm);
  font-weight: var(--medium);
}

.muted {
  font-size: var(--text-sm);
  font-weight: normal;
  white-space: nowrap;
}

.options {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
}

label {
  display: flex;
  flex: 1 1 auto;
  min-width: calc(50% - var(--space-1));
  align-items: center;
  gap: var(--space-2);
  min-height: 3rem;
  padding: var(--space-1) var(--space-3);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius);
  cursor: pointer;
  overflow-wrap: anywhere;
}

label:has(:checked) {
  border-color: var(--accent);
  background: var(--accent-soft);
}

label:has(:disabled) {
  opacity: 0.5;
  cursor: not-allowed;
}

.name {
  flex: 1;
  line-height: 1.25;
}

input {
  flex: none;
  width: 1.125rem;
  height: 1.125rem;
  margin: 0;
}
</style>
