<script setup lang="ts">
import { methodLabel, methodScreen } from '../../methods/methods.ts'
import type { Method } from '../../till/views.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'

defineProps<{ methods: Method[] }>()
const emit = defineEmits<{ choose: [id: string] }>()
const format = useFormat()

function invitation({ id, unavailable }: Method): string {
  const key = unavailable ? 'kiosk.pay.unavailable' : methodScreen(id)?.invitation
  return key ? t(key) : ''
}
</script>

<template>
  <div class="method-choice" role="group" :aria-label="t('till.checkout.methods')">
    <button
      v-for="method in methods"
      :key="method.id"
      type="button"
      :disabled="Boolean(method.unavailable)"
      @click="emit('choose', method.id)"
    >
      <span class="sign"><component :is="methodScreen(method.id)?.icon" aria-hidden="true" /></span>
      <strong class="label">{{ methodLabel(method.id) }}</strong>
      <span class="muted">{{ invitation(method) }}</span>
      <strong class="total figures">{{ format.amount(method.total) }}</strong>
      <span class="modifier">{{ method.modifier }}</span>
    </button>
  </div>
</template>

<style scoped>
.method-choice {
  display: flex;
  justify-content: center;
  gap: var(--space-4);
  width: 100%;
}

@media (orientation: portrait) {
  .method-choice {
    flex-wrap: wrap;
  }
}

button {
  display: grid;
  flex: 0 1 18rem;
  grid-template-rows: auto auto 1fr auto 1.5rem;
  justify-items: center;
  gap: var(--space-1);
  padding: var(--space-5) var(--space-4) var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius-lg);
  background: var(--surface);
  box-shadow: var(--shadow);
  text-wrap: balance;
  transition: scale var(--quick);
}

button:enabled:active {
  scale: 0.97;
}

button:disabled {
  opacity: 0.5;
}

.sign {
  margin-bottom: var(--space-3);
  padding: var(--space-5);
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
}

.sign > * {
  width: 3.5rem;
  height: 3.5rem;
  stroke-width: 1.5;
}

.label,
.total {
  font-size: var(--text-xl);
}

.total {
  margin-top: var(--space-3);
}

.modifier {
  color: var(--accent);
  font-size: var(--text-sm);
  font-weight: var(--medium);
}
</style>
