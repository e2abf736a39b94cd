<script setup lang="ts">
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import StatusPill from '../../ui/StatusPill.vue'
import DataTable from '../parts/DataTable.vue'
import { type Good, priceText } from './goods.ts'
import ItemPicture from './ItemPicture.vue'

defineProps<{ goods: Good[] }>()
const emit = defineEmits<{ count: [good: Good] }>()
const format = useFormat()
</script>

<template>
  <DataTable
    :headings="['name', 'sku', 'category', 'stock', 'price'].map((name) => t(`items.field.${name}`))"
    :numbers="2"
  >
    <tr v-for="good in goods" :key="good.id">
      <td class="fill wide">
        <div class="name">
          <ItemPicture :name="good.name" :picture="good.picture" :colour="good.colour" />
          <RouterLink
            class="row-link truncate"
            :title="good.name"
            :to="{ path: '/items/edit', query: { id: good.item } }"
            >{{ good.name }}</RouterLink
          >
        </div>
      </td>
      <td class="fill muted truncate" :title="good.sku ?? undefined">{{ good.sku }}</td>
      <td class="fill muted truncate">{{ good.category?.name }}</td>
      <td class="number">
        <button
          v-if="good.stock"
          type="button"
          class="stock"
          :title="t('items.stock.adjustNamed', { name: good.name })"
          @click="emit('count', good)"
        >
          <StatusPill v-if="good.stock.isLow" tone="warning">{{
            t(Number(good.stock.level) > 0 ? 'items.stock.low' : 'items.stock.out')
          }}</StatusPill>
          <span class="level">{{ format.quantity(good.stock.level, good.unit) }}</span>
        </button>
      </td>
      <td class="number" :class="{ muted: !good.price }">{{ priceText(good) }}</td>
    </tr>
  </DataTable>
</template>

<style scoped>
.wide {
  --share: 46%;
}

td {
  --share: 19%;
  height: 56px;
  padding-block: 0;
}

.name {
  display: flex;
  align-items: center;
  gap: var(--space-3);
}

.stock {
  position: relative;
  display: inline-flex;
  align-items: center;
  justify-content: end;
  gap: var(--space-2);
  min-width: var(--touch);
  min-height: var(--touch);
}

.level {
  text-decoration: underline dotted var(--line-strong);
  text-underline-offset: 4px;
}
</style>
