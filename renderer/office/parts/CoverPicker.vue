<script setup lang="ts">
import { Search } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useLive } from '../../shell/live.ts'
import { t } from '../../ui/i18n.ts'
import TextField from '../../ui/TextField.vue'
import ChoiceChips from './ChoiceChips.vue'
import { useCoverNames } from './cover-names.ts'

/** An imported catalogue can bring thousands. The search finds the rest. */
const CATEGORIES_SHOWN = 16

const { most } = defineProps<{ most: number }>()
/** The ids of categories and of items' variants. */
const covers = defineModel<string[]>({ required: true })

const text = ref('')
const wanted = computed(() => text.value.trim().toLowerCase())
const { data: categories } = useLive('catalog.categories', {}, ['catalog'])
const { data: found } = useLive(
  'catalog.search',
  () => (wanted.value ? { text: wanted.value, limit: 8 } : undefined),
  ['catalog'],
)
const namesOf = useCoverNames(() => covers.value)

const categoryOptions = computed(() => {
  const all = categories.value ?? []
  const fitting =
    all.length > CATEGORIES_SHOWN ? all.filter(({ name }) => name.toLowerCase().includes(wanted.value)) : all
  const offered = new Set(fitting.slice(0, CATEGORIES_SHOWN))
  return all
    .filter((each) => offered.has(each) || covers.value.includes(each.id))
    .map(({ id, name }) => ({ value: id, label: name }))
})

const itemOptions = computed(() => {
  const names = new Map(found.value?.map(({ id, name }) => [id, name]))
  for (const id of covers.value) {
    if (!names.has(id) && categories.value?.every((category) => category.id !== id))
      names.set(id, namesOf([id]))
  }
  return [...names].flatMap(([value, label]) => (label ? { value, label } : []))
})

const hint = computed(() => {
  if (covers.value.length >= most) return t('office.cover.full', { most })
  const isUnknown =
    found.value?.length === 0 &&
    !categories.value?.some(({ name }) => name.toLowerCase().includes(wanted.value))
  return isUnknown ? t('office.cover.noMatch') : ''
})
</script>

<template>
  <TextField
    v-model="text"
    type="search"
    maxlength="200"
    :icon="Search"
    :label="t('office.cover.find')"
    :hint
    @keydown.enter.prevent
  />
  <ChoiceChips
    v-if="itemOptions.length"
    v-model="covers"
    :label="t('office.cover.items')"
    :options="itemOptions"
    :most
  />
  <ChoiceChips
    v-if="categoryOptions.length"
    v-model="covers"
    :label="t('office.cover.categories')"
    :options="categoryOptions"
    :most
  />
</template>
