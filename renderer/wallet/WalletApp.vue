<script setup lang="ts">
import { TriangleAlert } from '@lucide/vue'
import { type Component, defineAsyncComponent, onMounted, ref, watch } from 'vue'
import EmptyState from '../ui/EmptyState.vue'
import { t } from '../ui/i18n.ts'
import ToastStack from '../ui/ToastStack.vue'
import { fetchConfig, rememberConfig, rememberedConfig } from './config.ts'
import { explain } from './failures.ts'
import WaitScreen from './parts/WaitScreen.vue'
import { linkedCode, route } from './route.ts'
import LinkScreen from './screens/LinkScreen.vue'
import WelcomeScreen from './screens/WelcomeScreen.vue'
import { keepPages } from './storage.ts'
import { refresh, store } from './store.ts'

const problem = ref<string>()
const isLoaded = ref(false)
const isOpen = ref(false)

// Whatever only a wallet in use needs is loaded later, to keep a first visit light.
const later = (load: () => Promise<Component>): Component =>
  defineAsyncComponent({
    loader: () => load().catch(() => ((problem.value = t('wallet.notLoaded')), WaitScreen)),
    loadingComponent: WaitScreen,
  })
const OpenWallet = later(() => import('./OpenWallet.vue'))
const RecoverScreen = later(() => import('./settings/RecoverScreen.vue'))

async function start(): Promise<void> {
  await refresh()
  if (store.isSetUp) {
    isOpen.value = true
    // A wallet in use does not wait for the network.
    store.config = rememberedConfig()
    void fetchConfig().then((config) => config && rememberConfig((store.config = config)))
  } else {
    store.config = (await fetchConfig()) ?? {}
    if (store.config.demo && !linkedCode.value) await (await import('./phone.ts')).wallet.setUp()
    if (!linkedCode.value) keepPages()
  }
  isLoaded.value = true
}

onMounted(async () => {
  if (window.isSecureContext) await start().catch((error) => (problem.value = explain(error)))
  else problem.value = t('wallet.insecure')
})

// A recovery keeps its screen until it has fetched the balance too.
watch(
  () => store.isSetUp && route.value.screen !== 'recover',
  (isReady) => (isOpen.value ||= isReady),
)
watch(route, () => scrollTo(0, 0))
</script>

<template>
  <WaitScreen v-if="problem">
    <EmptyState role="alert" :icon="TriangleAlert" :title="t('wallet.cannotOpen')" :text="problem" />
  </WaitScreen>
  <WaitScreen v-else-if="!isLoaded" />
  <template v-else>
    <aside v-if="store.config.demo" class="demo small">{{ t('wallet.demo.mark') }}</aside>
    <OpenWallet v-if="isOpen" />
    <LinkScreen v-else-if="linkedCode" :key="linkedCode" :code="linkedCode" />
    <RecoverScreen v-else-if="route.screen === 'recover'" />
    <WelcomeScreen v-else />
  </template>
  <ToastStack />
</template>

<style scoped>
.demo {
  padding: var(--space-1);
  background: var(--warning-soft);
  color: var(--warning);
  font-weight: var(--medium);
  text-align: center;
}
</style>
