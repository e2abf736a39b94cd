<script setup lang="ts">
import { t } from '../ui/i18n.ts'
import { useListed } from './guard.ts'

const sections = useListed('settings')
</script>

<template>
  <div class="settings">
    <nav :aria-label="t('shell.settings')">
      <RouterLink v-for="{ path, entry } in sections" :key="path" :to="path">
        <component :is="entry?.icon" :size="18" />{{ t(entry?.label ?? '') }}
      </RouterLink>
    </nav>
    <div :key="$route.path" class="section"><RouterView /></div>
  </div>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template-columns: 13.5rem minmax(0, 1fr);
  height: 100%;
}

nav {
  padding: var(--space-5) var(--space-3);
  overflow: auto;
  border-right: 1px solid var(--line);
}

a {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  min-height: var(--touch);
  padding: 0 var(--space-3);
  border-radius: var(--radius);
  color: var(--ink);
  text-decoration: none;
}

@media (hover: hover) {
  a:hover {
    background: var(--hover);
  }
}

a.router-link-active {
  font-weight: var(--medium);
  background: var(--accent-soft);
  color: var(--accent);
}

.section {
  position: relative;
  overflow: auto;
}
</style>
