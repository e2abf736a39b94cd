<script setup lang="ts">
import { watchDebounced } from '@vueuse/core'
import { computed, ref } from 'vue'
import { t } from '../../ui/i18n.ts'
import SelectField from '../../ui/SelectField.vue'
import DayField from '../parts/DayField.vue'
import { type Days, PRESETS } from './periods.ts'

type Choice = keyof typeof PRESETS | 'custom'

const TYPING_MS = 400

const { today } = defineProps<{ today: string }>()
const emit = defineEmits<{
  /** Undefined while the fields hold no range. */ choose: [days: Days | undefined]
}>()

const choice = ref<Choice>('fortnight')
const typed = ref<Days>({ from: '', to: '' })
const days = computed(() => (choice.value === 'custom' ? typed.value : PRESETS[choice.value](today)))
const options = [...(Object.keys(PRESETS) as Choice[]), 'custom' as const].map((value) => ({
  value,
  label: t(`reports.presets.${value}`),
}))

function choose(chosen: Choice = 'custom', change: Partial<Days> = {}): void {
  typed.value = { ...days.value, ...change }
  choice.value = chosen
}

// Half of a typed day is often a day too, and may span years.
watchDebounced(days, (now) => emit('choose', now.from && now.from <= now.to ? now : undefined), {
  immediate: true,
  debounce: () => (choice.value === 'custom' ? TYPING_MS : 0),
})
</script>

<template>
  <SelectField :model-value="choice" :label="t('reports.period')" :options @update:model-value="choose" />
  <DayField
    :model-value="days.from"
    :label="t('reports.from')"
    @update:model-value="choose('custom', { from: $event })"
  />
  <DayField
    :model-value="days.to"
    :min="days.from"
    :label="t('reports.to')"
    @update:model-value="choose('custom', { to: $event })"
  />
</template>
