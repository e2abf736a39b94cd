<script setup lang="ts">
import { Archive, ArchiveRestore, Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { QUANTITY_DECIMALS } from '../../../../src/money/decimal.ts'
import DecimalField from '../../../ui/DecimalField.vue'
import { useFormat } from '../../../ui/format.ts'
import { t } from '../../../ui/i18n.ts'
import IconButton from '../../../ui/IconButton.vue'
import SwitchField from '../../../ui/SwitchField.vue'
import TextField from '../../../ui/TextField.vue'
import FieldRow from '../../parts/FieldRow.vue'
import PriceField from '../../parts/PriceField.vue'
import { MAX_STOCK } from '../goods.ts'
import BarcodesField from './BarcodesField.vue'
import type { VariantForm } from './form.ts'

const { unit } = defineProps<{ unit: string; isOneOfSeveral: boolean; position: number }>()
const emit = defineEmits<{ remove: [] }>()
const variant = defineModel<VariantForm>({ required: true })

const format = useFormat()
const measure = computed(() => (unit === 'each' ? undefined : unit))
const named = computed(() => ({ name: variant.value.name }))
</script>

<template>
  <div
    role="group"
    :aria-label="t('items.editor.variantNumber', { position })"
    :class="{ framed: isOneOfSeveral }"
  >
    <div v-if="isOneOfSeveral || variant.name" class="head">
      <TextField
        v-model="variant.name"
        :label="t(variant.archived ? 'items.editor.archivedVariant' : 'items.field.variant')"
        :placeholder="t('items.editor.variantExample')"
        maxlength="255"
        :required="!variant.id && position > 1"
      />
      <IconButton
        v-if="!variant.id"
        :icon="Trash2"
        :label="t('office.removeNamed', named)"
        :disabled="!isOneOfSeveral"
        @click="emit('remove')"
      />
      <IconButton
        v-else
        :icon="variant.archived ? ArchiveRestore : Archive"
        :label="t(variant.archived ? 'items.editor.restoreNamed' : 'items.editor.archiveNamed', named)"
        @click="variant.archived = !variant.archived"
      />
    </div>
    <template v-if="!variant.archived || !isOneOfSeveral">
      <FieldRow>
        <PriceField
          v-model="variant.price"
          :label="t('items.field.price')"
          :hint="t('items.editor.priceHint')"
          :unit="measure"
        />
        <TextField
          v-model="variant.sku"
          :label="t('items.field.sku')"
          :hint="t('items.editor.skuHint')"
          maxlength="64"
        />
      </FieldRow>
      <BarcodesField v-model="variant.barcodes" v-model:next="variant.nextBarcode" :variant="variant.id" />
      <SwitchField v-model="variant.isTracked" :label="t('items.stock.track')" />
      <FieldRow v-if="variant.isTracked">
        <DecimalField
          v-model="variant.count"
          :label="t('items.stock.quantity.count')"
          :hint="variant.level && t('items.stock.now', { now: format.quantity(variant.level, unit) })"
          :suffix="measure"
          :decimals="QUANTITY_DECIMALS"
          :max="MAX_STOCK"
        />
        <DecimalField
          v-model="variant.lowAt"
          :label="t('items.stock.lowAt')"
          :suffix="measure"
          :decimals="QUANTITY_DECIMALS"
          :max="MAX_STOCK"
          placeholder="0"
        />
      </FieldRow>
    </template>
  </div>
</template>

<style scoped>
[role='group'] {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-3);
}

.framed {
  padding: var(--space-4);
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.head {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: end;
  gap: var(--space-2);
}
</style>
