<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue'
import { useRoute } from 'vue-router'
import BusySpinner from '../ui/BusySpinner.vue'
import { provideFormat } from '../ui/format.ts'
import { t } from '../ui/i18n.ts'
import ToastStack from '../ui/ToastStack.vue'
import AppFrame from './AppFrame.vue'
import ApprovalDialog from './ApprovalDialog.vue'
import ConnectionBanner from './ConnectionBanner.vue'
import DemoBar from './DemoBar.vue'
import { useGuard } from './guard.ts'
import { followLanguage } from './language.ts'
import { useLive } from './live.ts'
import LockScreen from './LockScreen.vue'
import { useShop } from './shop.ts'
import { followTheme } from './theme.ts'
import { approvalRequest } from './till.ts'

const SetUpScreen = defineAsyncComponent(() => import('../office/set-up/SetUpScreen.vue'))
const RecoveryScreen = defineAsyncComponent(() => import('../office/backups/RecoveryScreen.vue'))

const shop = useShop()
const route = useRoute()
const allowed = useGuard()
const { data: recovery } = useLive('backups.recovery', {}, ['settings'])
const forCustomers = computed(() => route.meta.place?.role === 'anyone')
provideFormat(() => shop.settings)
followTheme()
const hasWords = followLanguage()
</script>

<template>
  <div class="app">
    <DemoBar v-if="hasWords && shop.demo && !forCustomers && !shop.leavingDemo" :demo="shop.demo" />
    <ConnectionBanner v-if="!recovery" />
    <div class="screen">
      <RecoveryScreen v-if="hasWords && recovery && !forCustomers" :recovery />
      <main v-else-if="!shop.status || !hasWords" class="starting">
        <BusySpinner :size="32" :label="t('ui.loading')" />
      </main>
      <RouterView v-else-if="forCustomers" />
      <SetUpScreen v-else-if="!shop.status.isSetUp || shop.leavingDemo" />
      <LockScreen v-else-if="shop.role === 'anyone'" />
      <template v-else-if="route.meta.place?.bare || shop.role === 'kiosk'">
        <RouterView v-if="allowed" />
      </template>
      <AppFrame v-else><RouterView v-if="allowed" /></AppFrame>
    </div>
  </div>
  <ApprovalDialog v-if="approvalRequest" :request="approvalRequest" />
  <ToastStack />
</template>

<style scoped>
/* A full HD till is often no larger than a laptop, and is worked with a finger at arm's length. */
@media (width >= 110rem) and (height >= 56rem) {
  :global(html) {
    font-size: 112.5%;
  }
}

.app {
  display: flex;
  flex-direction: column;
  height: 100dvh;
}

.screen {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
}

.starting {
  display: grid;
  place-items: center;
  height: 100%;
}
</style>
