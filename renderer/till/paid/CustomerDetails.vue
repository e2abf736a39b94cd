<script setup lang="ts">
import { computed } from 'vue'
import { useLive } from '../../shell/live.ts'
import { t } from '../../ui/i18n.ts'
import { fieldName } from '../parts/fields.ts'

const { sale } = defineProps<{ sale: string }>()
const { data: fields } = useLive('customers.forSale', () => ({ id: sale }), ['sales'])

const groups = computed(() => {
  const byName = new Map<string, string[]>()
  for (const [field, value] of Object.entries(fields.value ?? {}))
    byName.set(fieldName(field), [...(byName.get(fieldName(field)) ?? []), value])
  return [...byName]
})
</script>

<template>
  <section v-if="groups.length" :aria-label="t('till.details.title')">
    <dl>
      <template v-for="[name, values] in groups" :key="name">
        <dt class="muted">{{ name }}</dt>
        <dd>{{ values.join(', ') }}</dd>
      </template>
    </dl>
  </section>
</template>

<style scoped>
dl {
  max-width: 24rem;
  padding: var(--space-3) var(--space-4);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  font-size: var(--text-sm);
}

dd + dt {
  margin-top: var(--space-2);
}

dd {
  overflow-wrap: anywhere;
}
</style>
