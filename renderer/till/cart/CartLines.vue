<script setup lang="ts">
import { computed, ref, useTemplateRef, watch, watchPostEffect } from 'vue'
import { t } from '../../ui/i18n.ts'
import { useCounter } from '../counter.ts'
import LineDialog from '../dialogs/LineDialog.vue'
import { openDialog } from '../dialogs/queue.ts'
import CartLine from '../parts/CartLine.vue'
import { isTyping, type Shortcut, useShortcuts } from '../shortcuts.ts'
import type { Line } from '../views.ts'
import { stepLine } from './lines.ts'

const { lines, editable } = defineProps<{ lines: Line[]; editable: boolean }>()
const counter = useCounter()

// The till adds its fees itself, and takes them off again.
const own = computed(() => (editable ? lines.filter(({ kind }) => kind !== 'fee') : []))
const currentId = ref<string>()
/** What the keys act on: the line that last changed, until the arrows choose another. */
const current = computed(() => own.value.find(({ id }) => id === currentId.value) ?? own.value.at(-1))

watch(own, (now, before) => {
  const quantities = new Map(before.map(({ id, quantity }) => [id, quantity]))
  currentId.value = now.findLast(({ id, quantity }) => quantities.get(id) !== quantity)?.id ?? currentId.value
})

const list = useTemplateRef('list')
watchPostEffect(
  () =>
    current.value && list.value?.children[lines.indexOf(current.value)]?.scrollIntoView({ block: 'nearest' }),
)

function move(from: Line, by: number): void {
  currentId.value = (own.value[own.value.indexOf(from) + by] ?? from).id
}

function edit(line: Line): void {
  currentId.value = line.id
  openDialog(LineDialog, { line })
}

const onCurrent = (work: (line: Line) => unknown) => (): unknown => current.value && work(current.value)

const keys: Shortcut[] = [
  { key: 'ArrowUp', label: 'till.keys.line', run: onCurrent((line) => move(line, -1)) },
  { key: 'ArrowDown', label: 'till.keys.line', run: onCurrent((line) => move(line, 1)) },
  { key: '+', label: 'till.keys.quantity', run: onCurrent(({ id }) => stepLine(id, 1)) },
  { key: '-', label: 'till.keys.quantity', run: onCurrent(({ id }) => stepLine(id, -1)) },
  { key: 'F2', label: 'till.keys.edit', run: onCurrent(edit) },
  {
    key: 'Delete',
    label: 'till.keys.remove',
    run: onCurrent(({ id }) => counter.act((give) => give('order.removeLine', { line: id }))),
    when: () => !isTyping(),
  },
]
useShortcuts(() => (editable ? keys : []))
</script>

<template>
  <ul ref="list" class="cart-lines" :aria-label="t('till.cart.lines')" :tabindex="editable ? undefined : 0">
    <CartLine
      v-for="line in lines"
      :key="line.id"
      :line
      :editable="editable && line.kind !== 'fee'"
      :current="line === current"
      @edit="edit(line)"
      @step="stepLine(line.id, $event)"
    />
  </ul>
</template>

<style scoped>
.cart-lines {
  /* Otherwise the pane asks for its height, and once it scrolls, each scan lays every line out twice. */
  contain: strict;
  padding: 0 var(--space-2) var(--space-2);
  overflow-y: auto;
  outline-offset: -2px;
  scrollbar-width: thin;
}

/* A scan then paints only the lines in sight. The current one is scrolled to, so its height must be known. */
.cart-line {
  contain-intrinsic-height: auto 3.25rem;
}

.cart-line:not([aria-current]) {
  content-visibility: auto;
}
</style>
