<script setup lang="ts">
import { CreditCard, HandCoins, Nfc } from '@lucide/vue'
import { computed } from 'vue'
import { useDevices } from '../office/devices/store.ts'
import { useLive } from '../shell/live.ts'
import type { Request } from '../till/views.ts'
import { t } from '../ui/i18n.ts'
import { askingFor } from './asking.ts'
import DisplayAmount from './DisplayAmount.vue'
import DisplayCode from './DisplayCode.vue'

const { request } = defineProps<{ request: Request }>()
const devices = useDevices()
const { data: bank } = useLive('bank.shown', {}, ['order'])

const asking = computed(() => askingFor(request, bank.value))
const canTap = computed(
  () => ['wallet', 'declined'].includes(asking.value.kind) && devices.status?.reader?.state === 'ready',
)
</script>

<template>
  <section class="asking-pane" :class="asking.kind">
    <header>
      <DisplayAmount class="amount" :amount="asking.amount" />
      <p v-if="asking.modifier" class="modifier">{{ t('display.with', { label: asking.modifier }) }}</p>
    </header>
    <DisplayCode v-if="asking.frames" :frames="asking.frames" :label="t(`display.code.${asking.kind}`)" />
    <span v-else class="sign">
      <component :is="asking.kind === 'reader' ? CreditCard : HandCoins" :size="56" aria-hidden="true" />
    </span>
    <footer>
      <h1>{{ t(`display.ask.${asking.kind}`) }}</h1>
      <p v-if="canTap" class="tap muted"><Nfc :size="22" aria-hidden="true" />{{ t('display.tap') }}</p>
    </footer>
  </section>
</template>

<style scoped>
.asking-pane,
footer {
  display: grid;
  justify-items: center;
}

.asking-pane {
  gap: var(--space-4);
}

.amount {
  --amount-size: 3.75rem;
}

.modifier {
  color: var(--accent);
  font-weight: var(--medium);
}

h1 {
  font-size: var(--text-xl);
}

.declined h1 {
  color: var(--danger);
}

.tap {
  display: flex;
  align-items: center;
  gap: var(--space-2);
}

.sign {
  padding: var(--space-6);
  border-radius: 50%;
  background: var(--accent-soft);
  color: var(--accent);
  line-height: 0;
}
</style>
