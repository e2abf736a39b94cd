<script setup lang="ts">
import QrCode from '../ui/QrCode.vue'

defineProps<{ frames: string[]; label: string }>()
</script>

<template>
  <QrCode class="display-code" :frames :label />
</template>

<style scoped>
.display-code {
  --qr-size: min(62vh, 29rem);
}

.display-code :deep(.symbol) {
  box-shadow: 0 0 0 1px var(--line);
}

/* Nobody can press them here, and the parts go round by themselves. */
.display-code :deep(button) {
  display: none;
}
</style>
