<script setup lang="ts">
import { Check } from '@lucide/vue'
import { useId } from 'vue'
import { t } from '../../ui/i18n.ts'

const COLOURS = ['clay', 'honey', 'sage', 'teal', 'sky', 'plum', 'rose', 'stone']

/** With `noneLabel`, having no colour is a choice too. */
defineProps<{ noneLabel?: string }>()
const colour = defineModel<string | undefined>()
const name = useId()
</script>

<template>
  <fieldset class="colours">
    <legend>{{ t('items.colour.label') }}</legend>
    <label
      v-for="each in COLOURS"
      :key="each"
      class="choice"
      :data-tone="each"
      :title="t(`items.colour.${each}`)"
    >
      <input v-model="colour" type="radio" :name :value="each" :aria-label="t(`items.colour.${each}`)" />
      <span class="dot"><Check v-if="colour === each" :size="16" aria-hidden="true" /></span>
    </label>
    <label v-if="noneLabel" class="choice none" data-tone="accent">
      <input type="radio" :name :checked="!colour" @change="colour = undefined" />{{ noneLabel }}
    </label>
  </fieldset>
</template>

<style scoped>
legend {
  margin-bottom: var(--space-2);
  font-weight: var(--medium);
}

.colours {
  font-size: var(--text-sm);
}

/* The tint of a tile, around the colour of its letter. */
label {
  display: inline-grid;
  place-items: center;
  min-width: var(--touch);
  height: var(--touch);
  margin: 0 var(--space-2) var(--space-1) 0;
  border-radius: var(--radius-full);
  background: var(--tone-soft);
  vertical-align: top;
}

.dot {
  display: grid;
  place-items: center;
  width: 1.375rem;
  height: 1.375rem;
  border-radius: inherit;
  background: var(--tone);
  color: var(--surface);
}

.none {
  --edge: var(--line-strong);
  padding-inline: var(--space-4);
}

.none:not(:has(:checked)) {
  background: none;
}
</style>
