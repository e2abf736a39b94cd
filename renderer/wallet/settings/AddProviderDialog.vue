<script setup lang="ts">
import { computed, onMounted, ref, shallowRef } from 'vue'
import { fingerprint } from '../../../src/protocol/keys.ts'
import { providerUrl } from '../../../src/protocol/provider-api/client.ts'
import type { Provider } from '../../../src/wallet/accounts.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { t } from '../../ui/i18n.ts'
import ModalDialog from '../../ui/ModalDialog.vue'
import NoticeBanner from '../../ui/NoticeBanner.vue'
import TextField from '../../ui/TextField.vue'
import { showToast } from '../../ui/toasts.ts'
import { wallet } from '../phone.ts'
import { store } from '../store.ts'
import { explainCall } from './address.ts'

/** `suggested` is a shop's provider, named by its request. */
const { suggested } = defineProps<{ suggested?: { id: string; url: string } }>()
const emit = defineEmits<{ close: [] }>()

const home = store.config.provider && providerUrl(store.config.provider)
const isHomeNew = !store.data.accounts.some(({ provider }) => provider.url === home)
const address = ref(suggested?.url ?? (isHomeNew ? (home ?? '') : ''))
const found = shallowRef<Provider>()
const error = ref<string>()
const isBusy = ref(false)
const isKnown = computed(() => found.value?.url === home)

async function next(): Promise<void> {
  if (isBusy.value) return
  isBusy.value = true
  error.value = undefined
  try {
    if (found.value) await register(found.value)
    else found.value = await wallet.lookUpProvider(address.value, suggested?.id)
  } catch (failure) {
    error.value = explainCall(failure, address.value)
  }
  isBusy.value = false
}

async function register({ url, id, name }: Provider): Promise<void> {
  await wallet.registerProvider(url, id)
  showToast(t('wallet.providers.added', { name }), 'success')
  emit('close')
}

onMounted(() => suggested && next())
</script>

<template>
  <ModalDialog :title="found?.name ?? t('wallet.providers.add')" @close="emit('close')" @submit="next">
    <template v-if="found">
      <NoticeBanner v-if="!isKnown" tone="warning" :title="t('wallet.providers.unknown')">
        {{ t('wallet.providers.unknownWhy') }}
      </NoticeBanner>
      <dl>
        <dt class="muted small">{{ t('wallet.providers.address') }}</dt>
        <dd>{{ found.url }}</dd>
        <dt class="muted small">{{ t('wallet.providers.currency') }}</dt>
        <dd>{{ found.currency }}</dd>
        <dt class="muted small">{{ t('wallet.providers.fingerprint') }}</dt>
        <dd>
          <code>{{ fingerprint(found.id) }}</code>
        </dd>
      </dl>
      <NoticeBanner v-if="error" tone="danger">{{ error }}</NoticeBanner>
    </template>
    <TextField
      v-else
      v-model="address"
      :label="t('wallet.providers.address')"
      :error
      placeholder="https://pay.example"
      inputmode="url"
      autocapitalize="none"
    />
    <template #actions>
      <BaseButton type="submit" variant="primary" size="lg" block :busy="isBusy">
        {{ t(found ? 'wallet.providers.open' : 'wallet.providers.find') }}
      </BaseButton>
    </template>
  </ModalDialog>
</template>

<style scoped>
dd + dt {
  margin-top: var(--space-3);
}
</style>
