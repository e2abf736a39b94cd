<script setup lang="ts">
import { Lock, Settings } from '@lucide/vue'
import { useRoute } from 'vue-router'
import { useBackupNotice } from '../office/backups/failure-notice.ts'
import DeviceBadge from '../office/devices/DeviceBadge.vue'
import { t } from '../ui/i18n.ts'
import LogoMark from '../ui/LogoMark.vue'
import { useListed } from './guard.ts'
import { listenForScans, onScan, useStrayScan } from './scans.ts'
import StaffMenu from './StaffMenu.vue'
import SyncBadge from './SyncBadge.vue'
import { attempt } from './till.ts'

const route = useRoute()
const [rail, settings] = [useListed('rail'), useListed('settings')]
const current = (path: string): 'page' | undefined =>
  route.path.split('/')[1] === path.split('/')[1] ? 'page' : undefined

listenForScans()
onScan(useStrayScan())
useBackupNotice()
</script>

<template>
  <div class="frame">
    <nav class="rail" :aria-label="t('shell.places')">
      <DeviceBadge><LogoMark :size="32" class="logo" /></DeviceBadge>
      <RouterLink
        v-for="{ path, entry } in rail"
        :key="path"
        class="stop"
        :to="path"
        :aria-current="current(path)"
      >
        <component :is="entry?.icon" :size="22" aria-hidden="true" />{{ t(entry?.label ?? '') }}
      </RouterLink>
      <RouterLink v-if="settings[0]" class="stop" :to="settings[0].path" :aria-current="current('/settings')">
        <Settings :size="22" aria-hidden="true" />{{ t('shell.settings') }}
      </RouterLink>
      <SyncBadge class="sync" />
      <StaffMenu />
      <button class="stop" type="button" @click="attempt('staff.signOut', {})">
        <Lock :size="18" aria-hidden="true" />{{ t('shell.lock') }}
      </button>
    </nav>
    <main><slot /></main>
  </div>
</template>

<style scoped>
.frame {
  display: grid;
  grid-template-columns: 5.25rem minmax(0, 1fr);
  height: 100%;
}

.rail {
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: var(--space-3) var(--space-1) var(--space-1);
  overflow: hidden auto;
  border-right: 1px solid var(--line);
  background: var(--surface);
  font-size: var(--text-xs);
  font-weight: var(--medium);
  scrollbar-width: none;
}

.logo {
  margin: 0 auto var(--space-2);
}

.sync {
  margin-top: auto;
}

.rail :deep(.stop) {
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 2px;
  padding: var(--space-1) 2px;
  border-radius: var(--radius);
  outline-offset: -2px;
  background: var(--tint, none);
  color: var(--tone, var(--ink-soft));
  line-height: 1.2;
  text-align: center;
  text-decoration: none;
  transition: background var(--quick);
}

/* They close up on a low screen, so that Lock stays in sight under a tall sync badge. */
.rail > :deep(.stop) {
  flex: 0 1 3.625rem;
  min-height: var(--touch);
}

.rail :deep(div > .stop) {
  min-height: 3.25rem;
}

@media (hover: hover) {
  .rail :deep(.stop:hover) {
    background: var(--tint, var(--hover));
  }
}

.rail :deep(.stop[aria-current]) {
  background: var(--tint, var(--accent-soft));
  color: var(--tone, var(--accent));
}

main {
  position: relative;
  min-height: 0;
  overflow: auto;
}
</style>
