<script setup lang="ts">
import { KeyRound, Ticket, WifiOff } from '@lucide/vue'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import LogoMark from '../../ui/LogoMark.vue'
import SetUpButton from '../parts/SetUpButton.vue'
import { go } from '../route.ts'

const promises = [
  { name: 'offline', icon: WifiOff, tone: 'sage' },
  { name: 'receipts', icon: Ticket, tone: 'clay' },
  { name: 'recovery', icon: KeyRound, tone: 'honey' },
]
</script>

<template>
  <main class="screen">
    <header class="stack">
      <LogoMark :size="56" />
      <h1>{{ t('wallet.welcome.title') }}</h1>
    </header>
    <ul class="stack">
      <li v-for="{ name, icon, tone } in promises" :key="name">
        <span class="badge" :data-tone="tone"><component :is="icon" :size="20" aria-hidden="true" /></span>
        <p>
          <strong>{{ t(`wallet.welcome.${name}`) }}</strong><br />
          <span class="muted">{{ t(`wallet.welcome.${name}Why`) }}</span>
        </p>
      </li>
    </ul>
    <footer class="next">
      <SetUpButton variant="primary" />
      <BaseButton variant="quiet" block @click="go('recover')">{{ t('wallet.recover.title') }}</BaseButton>
    </footer>
  </main>
</template>

<style scoped>
header {
  gap: var(--space-5);
  margin: var(--space-7) var(--space-2) var(--space-4);
}

h1 {
  font-size: var(--text-3xl);
  letter-spacing: -0.035em;
  line-height: 1.1;
}

ul {
  gap: var(--space-5);
  margin-inline: var(--space-2);
}

li {
  display: flex;
  gap: var(--space-4);
}

@media (max-height: 50rem) {
  header {
    grid-template-columns: auto minmax(0, 1fr);
    align-items: center;
    gap: var(--space-4);
    margin-top: var(--space-5);
  }

  h1 {
    font-size: 1.625rem;
  }
}
</style>
