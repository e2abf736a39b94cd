<script setup lang="ts">
import { type Component, computed, watch } from 'vue'
import { keepInStep } from './background.ts'
import { report } from './failures.ts'
import { follow } from './follow.ts'
import PinDialog from './parts/PinDialog.vue'
import TabBar from './parts/TabBar.vue'
import WaitScreen from './parts/WaitScreen.vue'
import RequestScreen from './pay/RequestScreen.vue'
import { pinPrompt } from './pin.ts'
import { linkedCode, replace, route } from './route.ts'
import CouponsScreen from './screens/CouponsScreen.vue'
import EntryScreen from './screens/EntryScreen.vue'
import HistoryScreen from './screens/HistoryScreen.vue'
import HomeScreen from './screens/HomeScreen.vue'
import RequestMoneyScreen from './screens/RequestMoneyScreen.vue'
import ScanScreen from './screens/ScanScreen.vue'
import SendMoneyScreen from './screens/SendMoneyScreen.vue'
import TopUpScreen from './screens/TopUpScreen.vue'
import PinScreen from './settings/PinScreen.vue'
import ProvidersScreen from './settings/ProvidersScreen.vue'
import RecoverScreen from './settings/RecoverScreen.vue'
import RecoveryScreen from './settings/RecoveryScreen.vue'
import SettingsScreen from './settings/SettingsScreen.vue'

const screens = new Map<string, Component>([
  ['history', HistoryScreen],
  ['entry', EntryScreen],
  ['coupons', CouponsScreen],
  ['scan', ScanScreen],
  ['top-up', TopUpScreen],
  ['request-money', RequestMoneyScreen],
  ['send-money', SendMoneyScreen],
  ['request', RequestScreen],
  ['settings', SettingsScreen],
  ['providers', ProvidersScreen],
  ['pin', PinScreen],
  ['recovery', RecoveryScreen],
  ['recover', RecoverScreen],
])

const screen = computed(() => screens.get(route.value.screen) ?? HomeScreen)

async function openLink(code: string): Promise<void> {
  try {
    await follow(code)
  } catch (error) {
    report(error)
    replace('')
  }
}

keepInStep()
watch(linkedCode, (code) => code && openLink(code), { immediate: true })
</script>

<template>
  <WaitScreen v-if="linkedCode" />
  <template v-else>
    <component :is="screen" :key="route.id" />
    <TabBar />
  </template>
  <PinDialog v-if="pinPrompt" :prompt="pinPrompt" />
</template>
