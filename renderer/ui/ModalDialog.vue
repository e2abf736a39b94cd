<script setup lang="ts">
import { X } from '@lucide/vue'
import { onBeforeUnmount, onMounted, useId, useTemplateRef, watch } from 'vue'
import { openDialogs } from './dialogs.ts'
import { t } from './i18n.ts'
import IconButton from './IconButton.vue'

const {
  open = true,
  size = 'md',
  persistent,
} = defineProps<{
  title: string
  description?: string
  open?: boolean
  size?: 'sm' | 'md' | 'lg'
  /** Only its own actions close it. */
  persistent?: boolean
}>()
const emit = defineEmits<{ close: []; submit: [] }>()

const id = useId()
const dialog = useTemplateRef('dialog')

function show(): void {
  if (!dialog.value?.isConnected || dialog.value.open) return
  dialog.value.showModal()
  openDialogs.add(dialog.value)
}

// Closing natively, even on the way out, is what hands the focus back.
function hide(): void {
  if (!dialog.value) return
  dialog.value.close()
  openDialogs.delete(dialog.value)
}

// Also run when the browser closes it unasked, as it does on a second Escape.
const follow = (): void => (open ? show() : hide())

function dismiss(): void {
  if (!persistent) emit('close')
}

onMounted(follow)
watch(() => open, follow, { flush: 'post' })
onBeforeUnmount(hide)
</script>

<template>
  <dialog
    ref="dialog"
    :class="size"
    :aria-labelledby="id"
    :aria-describedby="description && `${id}-description`"
    @cancel.self.prevent="dismiss"
    @close="follow"
  >
    <form v-if="open" @submit.prevent.stop="emit('submit')">
      <header>
        <h2 :id>{{ title }}</h2>
        <p v-if="description" :id="`${id}-description`" class="muted">{{ description }}</p>
      </header>
      <div v-if="$slots.default" class="body"><slot /></div>
      <footer v-if="$slots.actions"><slot name="actions" /></footer>
      <!-- Last, so that the first field gets the focus. -->
      <IconButton v-if="!persistent" class="close" :icon="X" :label="t('ui.close')" @click="dismiss" />
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  width: 30rem;
  max-width: calc(100vw - var(--space-6));
  max-height: calc(100dvh - var(--space-6));
  padding: 0;
  border: 1px solid var(--line);
  border-radius: var(--radius-lg);
  background: var(--surface);
  box-shadow: var(--shadow-lg);
  color: var(--ink);
  animation: rise var(--gentle);
}

dialog::backdrop {
  background: var(--scrim);
}

dialog.sm {
  width: 24rem;
}

dialog.lg {
  width: 48rem;
}

form {
  display: flex;
  flex-direction: column;
  max-height: calc(100dvh - var(--space-6) - 2px);
  padding-bottom: var(--space-4);
}

header {
  display: grid;
  gap: var(--space-2);
  padding: var(--space-5) 4rem var(--space-2) var(--space-5);
  overflow-wrap: anywhere;
}

h2 {
  font-size: var(--text-xl);
}

form > button.close {
  position: absolute;
  top: var(--space-4);
  right: var(--space-3);
  color: var(--ink-soft);
}

.body {
  display: grid;
  grid-auto-rows: max-content;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-4);
  padding: var(--space-2) var(--space-5);
  overflow-y: auto;
}

footer {
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  gap: var(--space-2);
  padding: var(--space-4) var(--space-5) var(--space-2);
}

/* Two long labels do not fit side by side, and would otherwise stand ragged. */
.sm footer > :deep(button) {
  flex-grow: 1;
}

@media (max-width: 40rem) {
  dialog:is(.sm, .md, .lg) {
    width: 100%;
    max-width: none;
    margin-bottom: 0;
    border-width: 1px 0 0;
    border-radius: var(--radius-lg) var(--radius-lg) 0 0;
  }

  form {
    padding-bottom: max(var(--space-4), env(safe-area-inset-bottom));
  }

  footer {
    flex-direction: column;
  }
}

@keyframes rise {
  from {
    opacity: 0;
    translate: 0 var(--space-3);
  }
}
</style>
