<script setup lang="ts">
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'

defineProps<{ /** The button stays busy until a returned promise settles. */ onClick: () => unknown }>()
</script>

<template>
  <div class="more">
    <BaseButton variant="quiet" block @click="onClick()">{{ t('office.more') }}</BaseButton>
  </div>
</template>

<style scoped>
.more {
  padding: var(--space-2);
  border-top: 1px solid var(--line);
}
</style>
