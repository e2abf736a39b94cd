<script setup lang="ts">
import { CirclePause, QrCode, Trash2 } from '@lucide/vue'
import { shallowRef, useTemplateRef, watch } from 'vue'
import { lineName } from '../../receipt/words.ts'
import { useLive } from '../../shell/live.ts'
import BaseButton from '../../ui/BaseButton.vue'
import BusySpinner from '../../ui/BusySpinner.vue'
import ConfirmDialog from '../../ui/ConfirmDialog.vue'
import EmptyState from '../../ui/EmptyState.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import IconButton from '../../ui/IconButton.vue'
import ModalDialog from '../../ui/ModalDialog.vue'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import StatusPill from '../../ui/StatusPill.vue'
import { warnOfDropped } from '../checkout/charge.ts'
import { useCounter } from '../counter.ts'
import type { Order, Request } from '../views.ts'
import PayLinkDialog from './PayLinkDialog.vue'

const emit = defineEmits<{ close: [] }>()
const counter = useCounter()
const format = useFormat()
const { data: orders, error } = useLive('order.waiting', {}, ['order'])

const discarding = shallowRef<Order>()
const showing = shallowRef<Request | null>()

const list = useTemplateRef('list')
watch(list, (element) => element?.querySelector<HTMLElement>('.resume')?.focus())

function resume({ id }: Order): Promise<unknown> {
  return counter.act(async (give) => {
    warnOfDropped((await give('order.resume', { id })).dropped)
    emit('close')
  })
}

async function discard({ id }: Order): Promise<void> {
  await counter.act((give) => give('order.discard', { id }))
  discarding.value = undefined
}
</script>

<template>
  <ModalDialog
    size="lg"
    :title="t('till.waiting.title')"
    :description="orders?.length ? t('till.waiting.hint') : undefined"
    @close="emit('close')"
  >
    <NoticeBanner v-if="error" tone="danger">{{ error }}</NoticeBanner>
    <BusySpinner v-else-if="!orders" />
    <EmptyState
      v-else-if="!orders.length"
      :icon="CirclePause"
      :title="t('till.waiting.none')"
      :text="t('till.waiting.noneText')"
    />
    <ul v-else ref="list" class="orders">
      <li v-for="order in orders" :key="order.id">
        <div class="words">
          <strong class="truncate">{{ order.name ?? format.dateTime(order.openedAt) }}</strong>
          <span class="muted truncate">{{ order.lines.map(lineName).join(', ') }}</span>
        </div>
        <StatusPill v-if="order.place === 'link'" :tone="order.request?.link ? 'info' : 'warning'">
          {{ t(order.request?.link ? 'till.link.button' : 'till.link.expired') }}
        </StatusPill>
        <IconButton
          v-if="order.request?.link"
          :icon="QrCode"
          :label="t('till.link.show')"
          @click="showing = order.request"
        />
        <strong class="figures">{{ format.amount(order.due) }}</strong>
        <BaseButton class="resume" @click="resume(order)">{{ t('till.waiting.resume') }}</BaseButton>
        <IconButton :icon="Trash2" :label="t('till.waiting.discard')" @click="discarding = order" />
      </li>
    </ul>

    <Teleport to="body">
      <PayLinkDialog v-if="showing" :request="showing" @close="showing = null" />
      <ConfirmDialog
        v-if="discarding"
        danger
        :title="t('till.waiting.discardTitle')"
        :message="t(discarding.place === 'link' ? 'till.waiting.discardLink' : 'till.clear.text')"
        :confirm-label="t('till.waiting.discard')"
        @confirm="discard(discarding)"
        @close="discarding = undefined"
      />
    </Teleport>
  </ModalDialog>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  gap: var(--space-3);
  padding-block: var(--space-3);
  border-top: 1px solid var(--line);
}

.words {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
}

.muted {
  font-size: var(--text-sm);
}
</style>
