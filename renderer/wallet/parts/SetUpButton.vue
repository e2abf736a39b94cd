<script setup lang="ts">
import { onMounted, shallowRef } from 'vue'
import { describeProvider, providerUrl } from '../../../src/protocol/provider-api/client.ts'
import type { ProviderInfo } from '../../../src/protocol/provider-api/shapes.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import { send } from '../config.ts'
import { store } from '../store.ts'

defineProps<{ variant: 'primary' | 'secondary' }>()

/** The one that serves these pages. Where there is none, the wallet starts without an account. */
const provider = shallowRef<ProviderInfo>()

async function setUp(): Promise<void> {
  const { config } = store
  const { wallet } = await import('../phone.ts')
  await (config.provider ? wallet.registerProvider(config.provider, provider.value?.id) : wallet.setUp())
}

onMounted(async () => {
  const { config } = store
  if (!config.provider) return
  const found = await describeProvider(send, providerUrl(config.provider)).catch(() => undefined)
  provider.value = found?.info
})
</script>

<template>
  <p v-if="provider" class="muted small centred">
    {{ t('wallet.welcome.opens', { provider: provider.name }) }}
  </p>
  <BaseButton :variant size="lg" block @click="setUp">{{ t('wallet.welcome.setUp') }}</BaseButton>
</template>
