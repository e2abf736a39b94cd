<script setup lang="ts">
import { CalendarDays } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import IconButton from '../../ui/IconButton.vue'
import TextField from '../../ui/TextField.vue'
import { readDay, writeDay } from './typed-day.ts'

const { min = '' } = defineProps<{
  label: string
  /** The first day of a range that this one ends. */ min?: string
}>()
/** YYYY-MM-DD. Empty while the field is empty or unreadable. */
const day = defineModel<string>({ required: true })

const format = useFormat()
const write = (value: string): string => value && writeDay(value, format.locale)
const pattern = computed(() =>
  writeDay('2000-01-01', format.locale, {
    day: t('office.day.dd'),
    month: t('office.day.mm'),
    year: t('office.day.yyyy'),
  }),
)

const text = ref(write(day.value))
const finished = ref(true)
const problem = computed(() => {
  if (day.value) return day.value < min ? t('office.day.backwards') : ''
  return (
    text.value.trim() && t('office.day.unreadable', { example: write(`${new Date().getFullYear()}-12-31`) })
  )
})

watch(day, () => day.value !== readDay(text.value, format.locale) && (text.value = write(day.value)))

function edit(typed: string): void {
  text.value = typed
  day.value = readDay(typed, format.locale)
  finished.value = Boolean(readDay(typed, format.locale))
}

function finish(): void {
  finished.value = true
  if (day.value) text.value = write(day.value)
}

const calendar = useTemplateRef('calendar')
</script>

<template>
  <TextField
    :model-value="text"
    :label
    :placeholder="pattern"
    :pattern="problem ? '(?!)' : undefined"
    :error="finished ? problem : ''"
    maxlength="20"
    @update:model-value="edit"
    @blur="finish"
    @keydown.enter="finish"
    @invalid.prevent
  >
    <template #suffix>
      <span class="calendar">
        <!-- Never seen: it only lends its calendar, and belongs to no form. -->
        <input
          ref="calendar"
          :value="day"
          type="date"
          form="none"
          :min="min || '2000-01-01'"
          max="2999-12-31"
          @change="edit(write(calendar?.value ?? ''))"
        />
        <IconButton :icon="CalendarDays" :label="t('office.day.calendar')" @click="calendar?.showPicker()" />
      </span>
    </template>
  </TextField>
</template>

<style scoped>
.calendar {
  position: relative;
  display: flex;
  margin-block: -1px;
  margin-inline: calc(-1 * var(--space-2)) calc(-1 * var(--space-3));
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  visibility: hidden;
}
</style>
