<script setup lang="ts">
import { ChevronDown, Smartphone, Store } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import type { Input, Output } from '../../src/till/contract.ts'
import { transport } from '../transport.ts'
import ConfirmDialog from '../ui/ConfirmDialog.vue'
import { t } from '../ui/i18n.ts'
import PopoverMenu from '../ui/PopoverMenu.vue'
import SwitchField from '../ui/SwitchField.vue'
import { reloadShop, useShop } from './shop.ts'
import { attempt } from './till.ts'

const { demo } = defineProps<{ demo: NonNullable<Output<'shop.status'>['demo']> }>()

const shop = useShop()
/** What was asked for, until the demo has answered. */
const asked = shallowRef<Input<'demo.connect'>>()
const online = computed(() => asked.value ?? { till: demo.till, phone: demo.phone })
const cutAlone = computed(
  () => online.value.till !== online.value.phone && (online.value.till ? 'phone' : 'till'),
)

async function connect(change: Partial<Input<'demo.connect'>>): Promise<void> {
  const wanted = (asked.value = { ...online.value, ...change })
  await attempt('demo.connect', wanted)
  await shop.refresh()
  if (asked.value === wanted) asked.value = undefined
}

const confirming = ref(false)

function leave(): void {
  if (demo.ownShop.exists) confirming.value = true
  else shop.leavingDemo = true
}

async function openOwnShop(): Promise<void> {
  if ((await attempt('demo.leave', {})) !== undefined) reloadShop()
}
</script>

<template>
  <aside class="demo-bar" :aria-label="t('shell.demo.label')">
    <strong class="mark">{{ t('shell.demo.mark') }}</strong>
    <span class="about truncate muted">{{
      t(cutAlone ? `shell.demo.alone.${cutAlone}` : 'shell.demo.about')
    }}</span>
    <button type="button" @click="transport.openWindow('wallet', demo.walletUrl)">
      <Smartphone :size="16" aria-hidden="true" />{{ t('shell.demo.wallet') }}
    </button>
    <SwitchField
      class="offline"
      :label="t('shell.demo.offline')"
      :model-value="!online.till || !online.phone"
      @update:model-value="connect({ till: !$event, phone: !$event })"
    />
    <PopoverMenu :label="t('shell.demo.cut')" side="below">
      <template #button="{ opener }">
        <button type="button" v-bind="opener" :aria-label="t('shell.demo.cut')">
          <ChevronDown :size="16" aria-hidden="true" />
        </button>
      </template>
      <p class="muted">{{ t('shell.demo.cutText') }}</p>
      <SwitchField
        v-for="side in ['till', 'phone'] as const"
        :key="side"
        :label="t(`shell.demo.${side}`)"
        :model-value="!online[side]"
        @update:model-value="connect({ [side]: !$event })"
      />
    </PopoverMenu>
    <button v-if="shop.role !== 'kiosk'" type="button" @click="leave">
      <Store :size="16" aria-hidden="true" />{{
        t(demo.ownShop.exists ? 'shell.demo.open' : 'shell.demo.leave')
      }}
    </button>
  </aside>
  <ConfirmDialog
    v-if="confirming"
    :title="t('shell.demo.openTitle')"
    :message="t('shell.demo.openText', demo.ownShop)"
    :confirm-label="t('shell.demo.open')"
    @confirm="openOwnShop"
    @close="confirming = false"
  />
</template>

<style scoped>
.demo-bar {
  display: flex;
  align-items: center;
  padding: 0 var(--space-2) 0 var(--space-4);
  box-shadow: inset 0 -1px var(--line);
  background: var(--sunken);
  font-size: var(--text-sm);
  white-space: nowrap;
}

.mark {
  padding: 2px var(--space-2);
  border-radius: var(--radius-sm);
  background: var(--ink);
  color: var(--paper);
  font-size: var(--text-xs);
}

.about {
  flex: 1;
  padding: 0 var(--space-3);
}

button {
  display: flex;
  align-items: center;
  justify-content: center;
  gap: var(--space-2);
  min-width: var(--touch);
  height: var(--touch);
  padding: 0 var(--space-3);
  border-radius: var(--radius);
  outline-offset: -4px;
  font-weight: var(--medium);
}

@media (hover: hover) {
  button:hover {
    background: var(--hover);
  }
}

.offline {
  margin-left: var(--space-3);
  font-weight: var(--medium);
}

p {
  font-size: var(--text-sm);
  white-space: normal;
}
</style>
