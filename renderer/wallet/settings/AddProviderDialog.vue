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
import { useAction } from '../action.ts'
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
const isKnown = computed(() => found.value?.url === home)

const next = useAction(
  async () => {
    if (found.value) await register(found.value)
    else found.value = await wallet.lookUpProvider(address.value, suggested?.id)
  },
  (error) => explainCall(error, address.value),
)

async function register({ url, id, name }: Provider): Promise<void> {
  await wallet.registerProvider(url, id)
  showToast(t('wallet.providers.added', { name }), 'success')
  emit('close')
}

onMounted(() => suggested && next.run())
</script>

<template>
  <ModalDialog :title="found?.name ?? t('wallet.providers.add')" @close="emit('close')" @submit="next.run">
    <template v-if="found">
      <NoticeBanner v-if="!isKnown" tone="warning" :title="t('wallet.providers.unknown')">
        {{ t('wallet.providers.unknownWhy') }}
      </NoticeBanner>
      <dl class="facts">
        <dt>{{ t('wallet.providers.address') }}</dt>
        <dd>{{ found.url }}</dd>
        <dt>{{ t('wallet.providers.currency') }}</dt>
        <dd>{{ found.currency }}</dd>
        <dt>{{ t('wallet.providers.fingerprint') }}</dt>
        <dd>
          <code>{{ fingerprint(found.id) }}</code>
        </dd>
      </dl>
      <NoticeBanner v-if="next.problem" tone="danger">{{ next.problem }}</NoticeBanner>
    </template>
    <TextField
      v-else
      v-model="address"
      :label="t('wallet.providers.address')"
      :error="next.problem"
      placeholder="https://pay.example"
      inputmode="url"
      autocapitalize="none"
    />
    <template #actions>
      <BaseButton type="submit" variant="primary" size="lg" block :busy="next.isBusy">
        {{ t(found ? 'wallet.providers.open' : 'wallet.providers.find') }}
      </BaseButton>
    </template>
  </ModalDialog>
</template>
