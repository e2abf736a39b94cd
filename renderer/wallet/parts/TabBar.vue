<script setup lang="ts">
import { House, ReceiptText, ScanLine, Settings, Ticket } from '@lucide/vue'
import { t } from '../../ui/i18n.ts'
import { go, route } from '../route.ts'

const tabs = [
  { screen: '', name: 'home', icon: House },
  { screen: 'history', name: 'history', icon: ReceiptText },
  { screen: 'scan', name: 'scan', icon: ScanLine },
  { screen: 'coupons', name: 'coupons', icon: Ticket },
  { screen: 'settings', name: 'settings', icon: Settings },
]
</script>

<template>
  <nav v-if="route.screen !== 'scan' && tabs.some(({ screen }) => screen === route.screen)">
    <a
      v-for="{ screen, name, icon } in tabs"
      :key="name"
      :href="`#/${screen}`"
      :class="name"
      :aria-current="route.screen === screen ? 'page' : undefined"
      @click.prevent="go(screen)"
    >
      <span class="sign"><component :is="icon" :size="22" aria-hidden="true" /></span>
      {{ t(`wallet.tabs.${name}`) }}
    </a>
  </nav>
</template>

<style scoped>
nav {
  position: sticky;
  bottom: 0;
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  padding: var(--space-2) var(--space-1) max(var(--space-2), env(safe-area-inset-bottom));
  border-top: 1px solid var(--line);
  background: var(--surface);
}

a {
  display: grid;
  justify-items: center;
  gap: 2px;
  border-radius: var(--radius);
  color: var(--ink-soft);
  font-size: var(--text-xs);
  font-weight: var(--medium);
  text-decoration: none;
}

.sign {
  display: grid;
  place-items: center;
  width: 3.5rem;
  height: 2.125rem;
  border-radius: var(--radius-full);
}

[aria-current],
.scan {
  color: var(--accent);
}

[aria-current] .sign {
  background: var(--accent-soft);
}

.scan .sign {
  height: 3.5rem;
  margin-top: -1.375rem;
  background: var(--accent);
  box-shadow: 0 0 0 4px var(--surface);
  color: var(--on-accent);
}
</style>
