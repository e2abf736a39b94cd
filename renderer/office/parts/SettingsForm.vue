<script setup lang="ts" generic="Value extends object">
import { computed, type Ref, ref, watch } from 'vue'
import { useSubmit } from '../../shell/submit.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import { showToast } from '../../ui/toasts.ts'
import LeaveGuard from './LeaveGuard.vue'

const props = defineProps<{
  saved: Value
  /** Resolves once `saved` is what was stored. */
  save: (value: Value) => Promise<unknown>
}>()

const stored = computed(() => JSON.stringify(props.saved))
const draft = ref(JSON.parse(stored.value)) as Ref<Value>
const dirty = computed(() => JSON.stringify(draft.value) !== stored.value)

function reset(): void {
  draft.value = JSON.parse(stored.value)
  saving.error = ''
}

const saving = useSubmit(async () => {
  await props.save(draft.value)
  reset()
  showToast(t('office.saved'), 'success')
})

watch(stored, (_, before) => JSON.stringify(draft.value) === before && reset())
</script>

<template>
  <form class="settings-form" @submit.prevent="saving.run()">
    <slot :draft />
    <div v-if="dirty" class="save-bar">
      <p v-if="saving.error" class="error" role="alert">{{ saving.error }}</p>
      <p v-else>{{ t('office.unsaved') }}</p>
      <BaseButton @click="reset">{{ t('office.discard') }}</BaseButton>
      <BaseButton type="submit" variant="primary" :busy="saving.busy">{{ t('office.save') }}</BaseButton>
    </div>
  </form>
  <LeaveGuard :is-dirty="() => dirty" />
</template>

<style scoped>
.settings-form {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-5);
}

/* So that the focus never hides behind the bar. */
.settings-form :deep(:is(input, select, textarea)) {
  scroll-margin-bottom: 7rem;
}

.save-bar {
  position: sticky;
  bottom: var(--space-4);
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius-lg);
  background: var(--surface);
  box-shadow: var(--shadow-lg);
}

.save-bar p {
  flex: 1;
}

.error {
  color: var(--danger);
}
</style>
