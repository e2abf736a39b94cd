<script setup lang="ts">
defineProps<{ title: string; text?: string }>()
</script>

<template>
  <li class="item-row">
    <slot name="before" />
    <div class="words">
      <span class="title">{{ title }}</span>
      <small v-if="text" class="muted">{{ text }}</small>
      <slot name="detail" />
      <div v-if="$slots.buttons" class="buttons"><slot name="buttons" /></div>
    </div>
    <div class="actions"><slot /></div>
  </li>
</template>

<style scoped>
.item-row {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  min-height: 4rem;
  padding: var(--space-3) var(--inset, var(--space-4));
}

.item-row + .item-row,
header + ul > .item-row {
  border-top: 1px solid var(--line);
}

.words {
  display: grid;
  flex: 1;
  overflow-wrap: anywhere;
}

.title {
  font-weight: var(--medium);
}

.words :deep(small) {
  font-size: var(--text-sm);
}

.buttons {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
  margin-top: var(--space-2);
}

.actions {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-2);
}
</style>
