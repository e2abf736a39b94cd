<script setup lang="ts">
import type { Output } from '../../../src/till/contract.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'

defineProps<{ invitation: Output<'hub.invite'> }>()
const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <ModalDialog :title="t('tills.add')" :description="t('tills.invite.text')" @close="emit('close')">
    <dl>
      <dt class="muted">{{ t('tills.address') }}</dt>
      <dd>{{ invitation.url }}</dd>
      <dt class="muted">{{ t('tills.connect.new.code') }}</dt>
      <dd class="code">{{ invitation.code }}</dd>
    </dl>
    <p class="muted">{{ t('tills.invite.life') }}</p>
    <template #actions>
      <BaseButton variant="primary" @click="emit('close')">{{ t('office.done') }}</BaseButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
dl {
  padding: var(--space-4);
  border-radius: var(--radius);
  background: var(--sunken);
}

dd {
  margin: 0;
  font-family: var(--font-mono);
  font-size: var(--text-lg);
  overflow-wrap: anywhere;
  user-select: all;
}

dd + dt {
  margin-top: var(--space-3);
}

.code {
  font-size: var(--text-2xl);
  font-weight: var(--bold);
}
</style>
