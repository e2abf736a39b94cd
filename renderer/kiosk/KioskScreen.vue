<script setup lang="ts">
import './kiosk.css'
import { useEventListener } from '@vueuse/core'
import { computed, onUnmounted, watch } from 'vue'
import { useRouter } from 'vue-router'
import { useLive } from '../shell/live.ts'
import { listenForScans, onScan } from '../shell/scans.ts'
import { useShop } from '../shell/shop.ts'
import { useCounter } from '../till/counter.ts'
import DialogQueue from '../till/dialogs/DialogQueue.vue'
import { dialogs } from '../till/dialogs/queue.ts'
import FrameProgress from '../till/parts/FrameProgress.vue'
import { takePastedCodes } from '../till/pasted-codes.ts'
import { ignoreSecondPress } from '../till/second-press.ts'
import BusySpinner from '../ui/BusySpinner.vue'
import { t } from '../ui/i18n.ts'
import { toasts } from '../ui/toasts.ts'
import BasketScreen from './basket/BasketScreen.vue'
import IdleDialog from './dialogs/IdleDialog.vue'
import DoneScreen from './DoneScreen.vue'
import { enterFullScreen, leaveFullScreen } from './full-screen.ts'
import HelpScreen from './HelpScreen.vue'
import { useIdle } from './idle.ts'
import MenuScreen from './menu/MenuScreen.vue'
import KioskHeader from './parts/KioskHeader.vue'
import PayScreen from './pay/PayScreen.vue'
import { useKioskScanning } from './scanning.ts'
import { useVisit } from './visit.ts'
import WelcomeScreen from './WelcomeScreen.vue'

const [shop, counter, scanning] = [useShop(), useCounter(), useKioskScanning()]
// Staff who open this address would be selling with their own rights.
if (shop.role !== 'kiosk') void useRouter().replace('/')
// What staff were last told is not for the first customer.
toasts.clear()

const { page, stage, stake, startAfresh, rest } = useVisit()
const { data: menu } = useLive('kiosk.menu', {}, ['catalog', 'settings', 'sales'])
void counter.refresh()

const isWaiting = computed(() => ['welcome', 'help'].includes(stage.value))
const { secondsLeft, stir } = useIdle(
  () => (isWaiting.value && dialogs.length === 0 ? undefined : menu.value?.idleSeconds),
  () => (isWaiting.value ? dialogs.splice(0) : rest()),
)
watch([stage, () => counter.order?.request?.revision, () => counter.order?.due], stir)

listenForScans()
onScan(async (text) => {
  stir()
  const kind = await scanning.scan(text)
  // Whoever holds up a wallet's code has come back to their payment.
  if (page.value === 'welcome' && stake.value === 'payment' && kind) page.value = 'basket'
})
takePastedCodes()
ignoreSecondPress()
useEventListener('contextmenu', (event) => event.preventDefault())
useEventListener('click', enterFullScreen)
onUnmounted(leaveFullScreen)
</script>

<template>
  <main class="kiosk">
    <BusySpinner v-if="!counter.order || !menu" class="alone" :size="48" :label="t('ui.loading')" />
    <DoneScreen v-else-if="stage === 'done'" :key="counter.finished ?? ''" @done="startAfresh('welcome')" />
    <WelcomeScreen
      v-else-if="stage === 'welcome'"
      :sections="menu.sections"
      :is-paying="stake === 'payment'"
      @start="startAfresh('menu')"
      @resume="page = 'basket'"
    />
    <HelpScreen v-else-if="stage === 'help'" :order="counter.order" @back="page = 'basket'" />
    <template v-else>
      <KioskHeader :stake :restart="() => startAfresh('welcome')" @help="page = 'help'" />
      <PayScreen
        v-if="stage === 'pay' && counter.order.request"
        :order="counter.order"
        :request="counter.order.request"
      />
      <BasketScreen v-else-if="stage === 'basket'" :order="counter.order" @more="page = 'menu'" />
      <MenuScreen v-else :order="counter.order" :sections="menu.sections" @review="page = 'basket'" />
    </template>

    <FrameProgress
      v-if="scanning.progress"
      class="floating"
      :read="scanning.progress.read"
      :of="scanning.progress.of"
    />
    <DialogQueue />
    <IdleDialog v-if="secondsLeft !== undefined && !isWaiting" :seconds-left :stake @close="stir" />
  </main>
</template>

<style scoped>
.kiosk {
  position: relative;
  display: flex;
  flex-direction: column;
  height: 100%;
}

.alone {
  margin: auto;
}

.floating {
  position: absolute;
  top: var(--space-4);
  left: 50%;
  box-shadow: var(--shadow-lg);
  translate: -50%;
}
</style>
