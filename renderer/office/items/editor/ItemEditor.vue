<script setup lang="ts">
import { Archive, ArchiveRestore, Plus } from '@lucide/vue'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import { useRouter } from 'vue-router'
import { deliverScan, onScan } from '../../../shell/scans.ts'
import { useSubmit } from '../../../shell/submit.ts'
import { call } from '../../../shell/till.ts'
import BaseButton from '../../../ui/BaseButton.vue'
import { t } from '../../../ui/i18n.ts'
import NoticeBanner from '../../../ui/NoticeBanner.vue'
import SectionCard from '../../../ui/SectionCard.vue'
import { showToast } from '../../../ui/toasts.ts'
import LeaveGuard from '../../parts/LeaveGuard.vue'
import { blankItem, blankVariant, type ItemForm, toInput } from './form.ts'
import ItemBasics from './ItemBasics.vue'
import ItemExtras from './ItemExtras.vue'
import VariantFields from './VariantFields.vue'

/** More at once would make typing slow. */
const VARIANTS_AT_ONCE = 20

const { start, forSale } = defineProps<{ start: ItemForm; forSale?: string }>()

const router = useRouter()
const form = ref(structuredClone(start))
const shown = ref(VARIANTS_AT_ONCE)
const focused = ref(0)
const fields = useTemplateRef('fields')
/** How many were saved to make way for another. */
const added = ref(0)
const isArchived = computed(() => form.value.variants.every(({ archived }) => archived))
const back = forSale ? '/' : '/items'
let saved = JSON.stringify(toInput(form.value))

const isDirty = (): boolean => JSON.stringify(toInput(form.value)) !== saved

const saving = useSubmit(async ({ archived, another }: { archived?: boolean; another?: boolean }) => {
  const input = toInput(form.value)
  await call(
    'catalog.saveItem',
    archived === undefined
      ? input
      : { ...input, variants: input.variants.map((variant) => ({ ...variant, archived })) },
  )
  saved = JSON.stringify(input)
  showToast(t(archived ? 'items.editor.archived' : 'items.editor.saved', { name: input.name }), 'success')
  if (another) return startAnother()
  await router.push(back)
  await nextTick()
  if (forSale && input.variants.some(({ barcodes }) => barcodes?.includes(forSale))) deliverScan(forSale)
})

/** The next is likely of the same kind. */
function startAnother(): void {
  const { category, unit, hasUsualTaxes, taxes } = form.value
  form.value = { ...blankItem(), category, unit, hasUsualTaxes, taxes }
  saved = JSON.stringify(toInput(form.value))
  added.value++
}

function addVariant(): void {
  const { variants } = form.value
  variants.push(
    blankVariant({ price: variants.at(-1)?.price, isTracked: variants.at(-1)?.isTracked ?? false }),
  )
  shown.value = Math.max(shown.value, variants.length)
}

onScan((code) => {
  const variant = form.value.variants[focused.value] ?? form.value.variants[0]
  if (variant && !variant.barcodes.includes(code)) variant.barcodes.push(code)
})
</script>

<template>
  <form ref="fields" @submit.prevent="saving.run({})">
    <NoticeBanner v-if="isArchived" tone="info">{{ t('items.editor.isArchived') }}</NoticeBanner>
    <ItemBasics :key="added" v-model="form" />

    <SectionCard :title="t(form.variants.length > 1 ? 'items.editor.variants' : 'items.editor.selling')">
      <VariantFields
        v-for="(variant, index) in form.variants.slice(0, shown)"
        :key="variant.key"
        :model-value="variant"
        :unit="form.unit"
        :is-one-of-several="form.variants.length > 1"
        :position="index + 1"
        @update:model-value="form.variants[index] = $event"
        @focusin="focused = index"
        @remove="form.variants.splice(index, 1)"
      />
      <div class="buttons">
        <BaseButton v-if="shown < form.variants.length" @click="shown += VARIANTS_AT_ONCE">{{
          t('office.more')
        }}</BaseButton>
        <BaseButton :icon="Plus" @click="addVariant">{{ t('items.editor.addVariant') }}</BaseButton>
      </div>
    </SectionCard>
    <ItemExtras v-model="form" />

    <footer>
      <NoticeBanner v-if="saving.error" tone="danger">{{ saving.error }}</NoticeBanner>
      <div class="buttons">
        <BaseButton
          v-if="form.id"
          variant="quiet"
          :icon="isArchived ? ArchiveRestore : Archive"
          @click="saving.run({ archived: !isArchived })"
        >
          {{ t(isArchived ? 'items.editor.restore' : 'items.editor.archive') }}
        </BaseButton>
        <BaseButton class="cancel" @click="router.push(back)">{{ t('ui.cancel') }}</BaseButton>
        <BaseButton
          v-if="!form.id && !forSale"
          @click="fields?.reportValidity() && saving.run({ another: true })"
          >{{ t('items.editor.saveAndAdd') }}</BaseButton
        >
        <BaseButton type="submit" variant="primary" :busy="saving.busy">{{
          t(forSale ? 'items.editor.saveAndSell' : 'office.save')
        }}</BaseButton>
      </div>
    </footer>
  </form>
  <LeaveGuard :is-dirty />
</template>

<style scoped>
form,
footer {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-4);
}

form :deep(:is(input, select, button)) {
  scroll-margin-bottom: 6rem;
}

footer {
  position: sticky;
  bottom: 0;
  padding-block: var(--space-3);
  border-top: 1px solid var(--line);
  background: var(--paper);
}

.buttons {
  display: flex;
  gap: var(--space-3);
}

.cancel {
  margin-inline-start: auto;
}
</style>
