<script setup lang="ts">
import { ArrowLeft, ArrowRight, LayoutGrid, Plus, Search, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useLive } from '../../shell/live.ts'
import { attempt } from '../../shell/till.ts'
import EmptyState from '../../ui/EmptyState.vue'
import { t } from '../../ui/i18n.ts'
import IconButton from '../../ui/IconButton.vue'
import SectionCard from '../../ui/SectionCard.vue'
import TextField from '../../ui/TextField.vue'
import LoadingState from '../parts/LoadingState.vue'
import type { Good } from './goods.ts'
import ItemPicture from './ItemPicture.vue'
import ItemsFrame from './ItemsFrame.vue'

const MOST_TILES = 200
const OFFERED = 12

const text = ref('')
const dragged = ref<Good>()
const { data: tiles, error, refresh } = useLive('catalog.arrangedGrid', {}, ['catalog'])
const { data: found } = useLive(
  'catalog.list',
  () => ({ text: text.value, limit: Math.min(200, OFFERED + (tiles.value?.length ?? 0)) }),
  ['catalog'],
)
const offered = computed(() =>
  found.value?.goods.filter((good) => !tiles.value?.some(({ id }) => id === good.id)).slice(0, OFFERED),
)

/** With no place, the tile is taken off. It moves at once, so that a quick second press starts from there. */
async function put(good: Good, place?: number): Promise<void> {
  const others = tiles.value?.filter(({ id }) => id !== good.id) ?? []
  tiles.value = place === undefined ? others : others.toSpliced(place, 0, good)
  if ((await attempt('catalog.saveGrid', { goods: tiles.value.map(({ id }) => id) })) === undefined)
    await refresh()
}
</script>

<template>
  <ItemsFrame>
    <LoadingState v-if="!tiles" :error />
    <div v-else class="arranging">
      <SectionCard :title="t('items.tabs.grid')" :description="t('items.grid.text')">
        <ol v-if="tiles.length" class="tiles">
          <li
            v-for="(good, index) in tiles"
            :key="good.id"
            draggable="true"
            :class="{ dragged: good.id === dragged?.id }"
            @dragstart="dragged = good"
            @dragend="dragged = undefined"
            @dragover.prevent
            @drop.prevent="dragged && put(dragged, index)"
          >
            <ItemPicture :name="good.name" :picture="good.picture" :colour="good.colour" :size="56" />
            <span class="truncate" :title="good.name">{{ good.name }}</span>
            <div class="moves">
              <IconButton
                :icon="ArrowLeft"
                :label="t('items.grid.earlier', { name: good.name })"
                :disabled="index === 0"
                @click="put(good, index - 1)"
              />
              <IconButton
                :icon="X"
                :label="t('office.removeNamed', { name: good.name })"
                @click="put(good)"
              />
              <IconButton
                :icon="ArrowRight"
                :label="t('items.grid.later', { name: good.name })"
                :disabled="index === tiles.length - 1"
                @click="put(good, index + 1)"
              />
            </div>
          </li>
        </ol>
        <EmptyState
          v-else
          :icon="LayoutGrid"
          :title="t('items.grid.empty')"
          :text="t('items.grid.emptyText')"
        />
      </SectionCard>

      <SectionCard class="picker" :title="t('items.grid.add')">
        <TextField
          v-model="text"
          type="search"
          :icon="Search"
          :label="t('items.grid.search')"
          :placeholder="t('items.grid.search')"
          maxlength="200"
          hide-label
        />
        <p v-if="tiles.length >= MOST_TILES" class="muted">
          {{ t('items.grid.full', { most: MOST_TILES }) }}
        </p>
        <ul v-else-if="offered?.length" class="offered">
          <li v-for="good in offered" :key="good.id">
            <button type="button" @click="put(good, tiles.length)">
              <ItemPicture :name="good.name" :picture="good.picture" :colour="good.colour" :size="32" />
              <span class="truncate" :title="good.name">{{ good.name }}</span>
              <Plus :size="18" aria-hidden="true" />
            </button>
          </li>
        </ul>
        <p v-else-if="offered" class="muted">{{ t('items.grid.nothingMore') }}</p>
      </SectionCard>
    </div>
  </ItemsFrame>
</template>

<style scoped>
.arranging {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 18rem;
  align-items: start;
  gap: var(--space-4);
}

.picker {
  position: sticky;
  top: var(--space-4);
}

.tiles {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(8.75rem, 1fr));
  gap: var(--space-3);
  padding: 0;
}

.tiles li {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  justify-items: center;
  gap: var(--space-1);
  padding-top: var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  font-size: var(--text-sm);
  cursor: grab;
}

.tiles .truncate {
  max-width: 90%;
}

.dragged {
  opacity: 0.4;
}

.moves {
  display: flex;
}

.offered button {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr) auto;
  align-items: center;
  gap: var(--space-3);
  width: 100%;
  min-height: var(--touch);
  border-radius: var(--radius-sm);
  text-align: start;
}

.offered button:hover {
  background: var(--hover);
}
</style>
