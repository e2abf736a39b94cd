<script setup lang="ts">
import { ChevronRight } from '@lucide/vue'
import type { Component } from 'vue'

defineProps<{ title: string; text?: string; icon: Component; tone?: string }>()
defineEmits<{ open: [] }>()
</script>

<template>
  <li>
    <button type="button" @click="$emit('open')">
      <span class="badge" :data-tone="tone"><component :is="icon" :size="20" aria-hidden="true" /></span>
      <span class="words">
        <span class="title">{{ title }}</span>
        <span v-if="text" class="muted small">{{ text }}</span>
      </span>
      <slot><ChevronRight class="muted" :size="18" aria-hidden="true" /></slot>
    </button>
  </li>
</template>

<style scoped>
button {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  width: 100%;
  padding: var(--space-3) var(--space-4);
  outline-offset: -2px;
  text-align: start;
}

@media (hover: hover) {
  button:hover {
    background: var(--hover);
  }
}

.words {
  display: grid;
  flex: 1;
}

.title {
  display: -webkit-box;
  overflow: hidden;
  line-height: 1.3;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
  font-weight: var(--medium);
}
</style>
