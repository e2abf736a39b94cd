<script setup lang="ts" generic="Rule">
import { useSubmit } from '../../shell/submit.ts'
import { t } from '../../ui/i18n.ts'
import { showToast } from '../../ui/toasts.ts'
import EditableList from './EditableList.vue'

const { rules, save, nameOf } = defineProps<{
  words: string
  rules: readonly Rule[]
  ordered?: boolean
  nameOf: (rule: Rule) => string
  describe: (rule: Rule) => string
  /** Stores the whole list, and resolves once `rules` shows it. */
  save: (rules: Rule[]) => Promise<unknown>
}>()

const change = useSubmit(async (next: Rule[], onSaved?: () => void) => save(next).then(onSaved))

async function apply(next: Rule[], onSaved?: () => void): Promise<void> {
  await change.run(next, onSaved)
  if (change.error) showToast(change.error, 'danger')
}

function remove(rule: Rule, index: number): Promise<void> {
  const undo = { label: t('office.undo'), run: () => void apply(rules.toSpliced(index, 0, rule)) }
  return apply(rules.toSpliced(index, 1), () =>
    showToast(t('office.removed', { name: nameOf(rule) }), 'info', undo),
  )
}

function moveUp(rule: Rule, index: number): Promise<void> {
  return apply(rules.toSpliced(index, 1).toSpliced(index - 1, 0, rule))
}
</script>

<template>
  <EditableList :words :rows="rules" :name-of :describe :remove :move-up="ordered ? moveUp : undefined">
    <template v-if="ordered" #before="{ index }">
      <span class="place figures">{{ index + 1 }}</span>
    </template>
    <template #editor="{ row, index, close }">
      <slot :rule="row" :save="(rule: Rule) => save(rules.toSpliced(index, 1, rule)).then(close)" :close />
    </template>
  </EditableList>
</template>

<style scoped>
.place {
  display: grid;
  flex: none;
  place-items: center;
  width: 1.75rem;
  height: 1.75rem;
  border-radius: 50%;
  background: var(--sunken);
  font-size: var(--text-sm);
}
</style>
