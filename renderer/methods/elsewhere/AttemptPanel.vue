<script setup lang="ts">
import { CircleAlert, CircleOff, RefreshCw, TimerOff } from '@lucide/vue'
import { computed, ref, watch } from 'vue'
import { useSubmit } from '../../shell/submit.ts'
import { call } from '../../shell/till.ts'
import BaseButton from '../../ui/BaseButton.vue'
import BusySpinner from '../../ui/BusySpinner.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { failureText, t } from '../../ui/i18n.ts'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import StatusPill from '../../ui/StatusPill.vue'
import type { PanelProps } from '../method.ts'

/** For a payment that happens elsewhere. It begins one when it opens, and again when the total changes. */
const { request, method } = defineProps<PanelProps & { starting: string; title: string; text: string }>()
defineSlots<{ sign(props: { code?: string }): unknown }>()

const attempt = computed(() => (request.attempt?.method === method.id ? request.attempt : undefined))
const isStopped = ref(false)
const asked = computed(() => ({ request: request.id, revision: request.revision, method: method.id }))

const begin = useSubmit(async () => {
  isStopped.value = false
  let sent: string
  do {
    sent = JSON.stringify(asked.value)
    await call('checkout.begin', asked.value).catch((refusal: unknown) => {
      if (sent === JSON.stringify(asked.value)) throw refusal
    })
  } while (sent !== JSON.stringify(asked.value))
})
const stop = useSubmit(() => call('checkout.stop', {}))

watch(
  () => JSON.stringify(asked.value),
  () => request.link && !attempt.value && void begin.run(),
  { immediate: true },
)
// Whoever called it off: this screen, another one, or the till.
watch(attempt, (now, before) => (isStopped.value = !now && !begin.busy && before !== undefined))

const ending = computed(() => {
  if (!request.link) return { icon: TimerOff, title: 'expired', text: t('methods.elsewhere.expiredText') }
  if (begin.busy) return undefined
  const reason =
    attempt.value?.state === 'failed' ? failureText(attempt.value.failure) : !attempt.value && begin.error
  if (reason) return { icon: CircleAlert, title: 'failed', text: reason }
  if (isStopped.value) return { icon: CircleOff, title: 'stopped', text: t('methods.elsewhere.stoppedText') }
  return undefined
})
</script>

<template>
  <div class="attempt-panel" aria-live="polite">
    <EmptyState
      v-if="ending"
      :icon="ending.icon"
      :title="t(`methods.elsewhere.${ending.title}`)"
      :text="ending.text"
    >
      <BaseButton variant="primary" size="lg" :icon="RefreshCw" @click="request.link ? begin.run() : renew()">
        {{ t('methods.elsewhere.again') }}
      </BaseButton>
    </EmptyState>

    <div v-else class="asking">
      <div class="sign">
        <slot v-if="attempt?.state === 'waiting'" name="sign" :code="attempt.code" />
        <BusySpinner v-else :size="40" />
      </div>
      <div class="words">
        <StatusPill v-if="method.data?.test" class="test" tone="warning">{{
          t('methods.elsewhere.test')
        }}</StatusPill>
        <h2>{{ attempt?.state === 'waiting' ? title : starting }}</h2>
        <p v-if="attempt?.state === 'waiting' && !attempt.failure" class="muted">{{ text }}</p>
        <NoticeBanner v-if="stop.error" tone="danger">{{ stop.error }}</NoticeBanner>
        <BaseButton v-if="attempt" @click="stop.run()">{{ t('methods.elsewhere.stop') }}</BaseButton>
      </div>
      <NoticeBanner
        v-if="attempt?.failure"
        class="notice"
        tone="warning"
        :title="t('methods.elsewhere.unknown')"
      >
        {{ failureText(attempt.failure) }} {{ t('methods.elsewhere.unknownText') }}
      </NoticeBanner>
    </div>
  </div>
</template>

<style scoped>
.attempt-panel {
  margin: auto;
}

.asking {
  --qr-size: 100%;
  display: grid;
  grid-template-columns: minmax(18rem, min(25rem, 50vh)) minmax(12.5rem, 20rem);
  align-items: center;
  gap: clamp(var(--space-4), 2vw - var(--space-1), var(--space-6));
}

.sign {
  display: grid;
  place-items: center;
  aspect-ratio: 1;
  border-radius: var(--radius-lg);
  background: var(--sunken);
  color: var(--accent);
}

.words {
  display: grid;
  justify-items: start;
  gap: var(--space-3);
}

.words > .test {
  border-radius: var(--radius);
  white-space: normal;
}

.notice {
  grid-column: 1 / -1;
}

h2 {
  font-size: var(--text-xl);
}
</style>
