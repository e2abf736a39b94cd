<script setup lang="ts">
import { useLocalStorage } from '@vueuse/core'
import { computed, ref, useTemplateRef, watch } from 'vue'
import type { Call } from '../../src/till/contract.ts'
import BaseButton from '../ui/BaseButton.vue'
import BusySpinner from '../ui/BusySpinner.vue'
import { t } from '../ui/i18n.ts'
import NumberPad from '../ui/NumberPad.vue'
import { useLive } from './live.ts'
import { useShop } from './shop.ts'
import StaffAvatar from './StaffAvatar.vue'
import { useSubmit } from './submit.ts'

const { check, managersOnly } = defineProps<{
  confirmLabel: string
  managersOnly?: boolean
  /** Throws the till's refusal, which is shown under the pad. */
  check: (given: NonNullable<Call['approval']>) => Promise<unknown>
}>()

const shop = useShop()
const { data: staff } = useLive('staff.list', {}, ['staff'])
const people = computed(() =>
  staff.value?.filter(({ active, role }) => active && !(managersOnly && role === 'cashier')),
)

// Whoever was here last is most likely back, and their PIN must not count towards someone else's lockout.
const last = useLocalStorage(managersOnly ? 'countersign-last-approver' : 'countersign-last-staff', '')
const chosen = ref(last.value)
const pin = ref('')
const entry = useSubmit(async () => {
  const given = { staff: chosen.value, pin: pin.value }
  pin.value = ''
  // No PIN is that short, and a stray Enter must not count towards a lockout.
  if (given.pin.length < 4) return
  last.value = given.staff
  await check(given)
})

watch(people, (list = []) => {
  if (!list.some(({ id }) => id === chosen.value)) chosen.value = list[0]?.id ?? ''
})
watch(chosen, () => ([pin.value, entry.error] = ['', '']))
// So that the arrow keys choose a name at once.
watch(useTemplateRef('names'), (names) => names?.querySelector<HTMLElement>(':checked')?.focus())
</script>

<template>
  <BusySpinner v-if="!people" />
  <div v-else class="pin-entry">
    <div ref="names" class="people" role="radiogroup" :aria-label="t('shell.pin.who')">
      <label v-for="{ id, name, role } in people" :key="id" class="choice">
        <input v-model="chosen" type="radio" name="person" :value="id" :aria-label="name" />
        <StaffAvatar :name />
        <span class="words">
          <span class="truncate">{{ name }}</span>
          <small v-if="name !== t(`shell.role.${role}`)" class="muted">{{ t(`shell.role.${role}`) }}</small>
        </span>
      </label>
    </div>
    <div class="pad">
      <NumberPad v-model="pin" pin :max-length="8" @submit="entry.run" />
      <p v-if="entry.error" class="note error" role="alert">{{ entry.error }}</p>
      <p v-else class="note muted">
        {{ shop.demo ? t('shell.demo.pin', { pin: shop.demo.pin }) : t('shell.pin.enter') }}
      </p>
      <BaseButton variant="primary" size="lg" block :busy="entry.busy" @click="entry.run">{{
        confirmLabel
      }}</BaseButton>
    </div>
  </div>
</template>

<style scoped>
.pin-entry {
  display: grid;
  grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
  gap: var(--space-6);
}

.people {
  display: grid;
  align-content: start;
  gap: var(--space-2);
  max-height: 26rem;
  overflow: auto;
}

label {
  --edge: var(--line);
  display: flex;
  align-items: center;
  gap: var(--space-3);
  padding: var(--space-3);
  border-radius: var(--radius);
  font-weight: var(--medium);
}

label:has(:checked) {
  background: var(--accent-soft);
}

input {
  outline-offset: -4px;
}

.words {
  display: grid;
  line-height: 1.25;
}

.note {
  display: grid;
  place-items: center;
  min-height: 3.5rem;
  font-size: var(--text-sm);
  text-align: center;
}

.error {
  color: var(--danger);
  font-weight: var(--medium);
}
</style>
