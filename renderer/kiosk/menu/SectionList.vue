<script setup lang="ts">
import { Star } from '@lucide/vue'
import type { Output } from '../../../src/till/contract.ts'
import { t } from '../../ui/i18n.ts'
import GoodPicture from '../parts/GoodPicture.vue'

defineProps<{ sections: Output<'kiosk.menu'>['sections'] }>()
/** None stands for the highlights. */
const chosen = defineModel<string>()
</script>

<template>
  <nav :aria-label="t('till.categories')">
    <button type="button" :aria-pressed="!chosen" @click="chosen = undefined">
      <span class="sign star" data-tone="honey"><Star aria-hidden="true" /></span>
      <span class="name">{{ t('kiosk.menu.first') }}</span>
    </button>
    <button
      v-for="section in sections"
      :key="section.id"
      type="button"
      :aria-pressed="chosen === section.id"
      @click="chosen = section.id"
    >
      <GoodPicture class="sign" :of="section" />
      <span class="name">{{ section.name }}</span>
    </button>
  </nav>
</template>

<style scoped>
/* As wide as its longest word, within reason. */
nav {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: var(--space-1);
  width: min-content;
  min-width: 14.5rem;
  max-width: 18rem;
  padding: var(--space-3);
  overflow-y: auto;
  border-right: 1px solid var(--line);
  background: var(--surface);
  scrollbar-width: thin;
}

button {
  display: flex;
  flex: none;
  align-items: center;
  gap: var(--space-3);
  padding: var(--space-2);
  border-radius: var(--radius-lg);
  font-weight: var(--medium);
  line-height: 1.2;
  text-align: start;
}

button[aria-pressed='true'] {
  background: var(--accent);
  color: var(--on-accent);
}

.name {
  min-width: 0;
  max-width: 100%;
  overflow-wrap: break-word;
}

.sign {
  width: 3.5rem;
}

.star {
  display: grid;
  flex: none;
  place-items: center;
  aspect-ratio: 1;
  border-radius: var(--radius);
  background: var(--tone-soft);
  color: var(--tone);
}

.star svg {
  width: 50%;
  height: 50%;
  fill: currentColor;
}

@media (orientation: portrait) {
  nav {
    min-width: 9.5rem;
    max-width: 13rem;
  }

  button {
    flex-direction: column;
    gap: var(--space-2);
    padding-block: var(--space-3);
    text-align: center;
  }

  .sign {
    width: 5rem;
  }
}
</style>
