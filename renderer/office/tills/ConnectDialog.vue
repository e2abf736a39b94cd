<script setup lang="ts">
import { computed, reactive } from 'vue'
import FormDialog from '../../shell/FormDialog.vue'
import { reloadShop, useShop } from '../../shell/shop.ts'
import { call } from '../../shell/till.ts'
import CheckboxField from '../../ui/CheckboxField.vue'
import { t } from '../../ui/i18n.ts'
import TextField from '../../ui/TextField.vue'

const props = defineProps<{
  /** The shop's first till, a new one, or one that was connected before. */
  as: 'first' | 'new' | 'again'
  url?: string
  name?: string
}>()
const emit = defineEmits<{ close: [] }>()

const shop = useShop()
const input = reactive({
  url: props.url ?? '',
  allowPlainHttp: false,
  code: '',
  name: props.name ?? '',
  wallets: false,
})
const isPlain = computed(() => /^\s*http:(?!\/\/(localhost|127\.0\.0\.1)(:|\/|$))/i.test(input.url))

async function connect(): Promise<void> {
  if (props.as === 'new' && shop.demo) await call('demo.leave', {}).then(shop.refresh)
  await call(props.as === 'new' ? 'hub.join' : 'hub.connect', { ...input })
  if (shop.leavingDemo) reloadShop()
  else emit('close')
}
</script>

<template>
  <FormDialog
    :title="t(`tills.connect.${as}.title`)"
    :confirm-label="t(`tills.connect.${as}.confirm`)"
    :save="connect"
    @close="emit('close')"
  >
    <TextField
      v-model="input.url"
      inputmode="url"
      maxlength="200"
      placeholder="https://"
      :label="t('tills.address')"
      required
    />
    <CheckboxField
      v-if="isPlain"
      v-model="input.allowPlainHttp"
      :label="t('settings.providers.plain')"
      :hint="t('settings.providers.plainHint')"
    />
    <TextField
      v-model="input.code"
      maxlength="64"
      autocomplete="off"
      spellcheck="false"
      :label="t(`tills.connect.${as}.code`)"
      :hint="t(`tills.connect.${as}.codeHint`)"
      required
    />
    <TextField
      v-model="input.name"
      maxlength="40"
      pattern=".*\S.*"
      :label="t('tills.connect.name')"
      :hint="t('tills.connect.nameHint')"
      required
    />
    <CheckboxField v-if="as === 'first'" v-model="input.wallets" :label="t('tills.connect.wallets')" />
  </FormDialog>
</template>
