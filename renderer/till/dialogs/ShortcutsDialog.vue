<script setup lang="ts">
import { t } from '../../ui/i18n.ts'
import { activeShortcuts } from '../shortcuts.ts'
import NoticeDialog from './NoticeDialog.vue'

const CAPS: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', Escape: 'Esc', '-': '−' }

const keysFor = new Map<string, string[]>()
for (const { key, label } of [...activeShortcuts].flatMap((list) => list())) {
  keysFor.set(label, [...(keysFor.get(label) ?? []), CAPS[key] ?? key])
}

// Function keys last, in the order they lie on the keyboard.
const rank = ([key = '']: string[]): number => Number(/^F(\d+)$/.exec(key)?.[1] ?? 0)
const rows = [...keysFor].sort(([, a], [, b]) => rank(a) - rank(b))
</script>

<template>
  <NoticeDialog size="lg" :title="t('till.keys.title')" :description="t('till.keys.text')">
    <dl>
      <div v-for="[label, keys] in rows" :key="label">
        <dt>{{ t(label) }}</dt>
        <dd>
          <kbd v-for="key in keys" :key>{{ key }}</kbd>
        </dd>
      </div>
    </dl>
  </NoticeDialog>
</template>

<style scoped>
dl {
  columns: 2;
  column-gap: var(--space-6);
}

dl > div {
  display: flex;
  align-items: center;
  justify-content: space-between;
  gap: var(--space-3);
  padding-block: var(--space-2);
  border-bottom: 1px solid var(--line);
  break-inside: avoid;
}

dd {
  display: flex;
  gap: var(--space-1);
}

kbd {
  background: var(--sunken);
  font-size: var(--text-sm);
}
</style>
