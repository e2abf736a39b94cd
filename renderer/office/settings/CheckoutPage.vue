<script setup lang="ts">
import { computed } from 'vue'
import { ADDRESS_PARTS, type AddressPart } from '../../../src/protocol/messages/request.ts'
import type { Output } from '../../../src/till/contract.ts'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { call } from '../../shell/till.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import SelectField from '../../ui/SelectField.vue'
import SwitchField from '../../ui/SwitchField.vue'
import TextField from '../../ui/TextField.vue'
import ChoiceChips from '../parts/ChoiceChips.vue'
import LoadingState from '../parts/LoadingState.vue'
import RuleList from '../parts/RuleList.vue'
import SettingsForm from '../parts/SettingsForm.vue'
import ShippingOptionDialog from './ShippingOptionDialog.vue'

type Shipping = Output<'checkout.shipping'>

const CONTACT = ['name', 'email', 'phone'] as const

const format = useFormat()
const { data: details, refresh: refreshDetails } = useLive('checkout.details', {}, ['settings'])
const { data: shipping, error, refresh } = useLive('checkout.shipping', {}, ['settings'])

const contact = CONTACT.map((value) => ({ value, label: t(`office.field.${value}`) }))
const parts = ADDRESS_PARTS.map((value) => ({ value, label: t(`settings.checkout.part.${value}`) }))
const types = (['pickup', 'delivery', 'shipping'] as const).map((value) => ({
  value,
  label: t(`settings.checkout.type.${value}`),
}))

const saved = computed(() => {
  if (!details.value || !shipping.value) return undefined
  const { always, billingAddress, ...asked } = details.value
  const { type, address, postalCodes } = shipping.value
  return {
    always,
    contact: CONTACT.filter((name) => asked[name]),
    billingAddress,
    type,
    address,
    postalCodes: postalCodes.join(', '),
  }
})

async function saveShipping(change: Partial<Shipping>): Promise<void> {
  await call('checkout.saveShipping', { ...shipping.value, ...change })
  await refresh()
}

async function saveForm({ always, contact, type, ...draft }: NonNullable<typeof saved.value>): Promise<void> {
  const inOrder = (chosen: AddressPart[]): AddressPart[] =>
    ADDRESS_PARTS.filter((part) => chosen.includes(part))
  const postalCodes = draft.postalCodes.split(/[,;]/).flatMap((code) => code.trim() || [])
  // Without the postal code, the till could not tell where it delivers.
  const address = inOrder(postalCodes.length > 0 ? [...draft.address, 'postalCode'] : draft.address)
  await saveShipping({ type, address, postalCodes })
  const asked = Object.fromEntries(CONTACT.map((name) => [name, contact.includes(name)]))
  await call('checkout.saveDetails', { ...asked, always, billingAddress: inOrder(draft.billingAddress) })
  await refreshDetails()
}

const describe = ({ price, needsAddress }: Shipping['options'][number]): string =>
  `${format.price(price)} · ${t(needsAddress ? 'settings.checkout.needsAddress' : 'settings.checkout.noAddress')}`
</script>

<template>
  <OfficePage :title="t('settings.checkout.title')" :description="t('settings.checkout.text')">
    <LoadingState v-if="!saved || !shipping" :error />
    <template v-else>
      <RuleList
        v-slot="{ rule, save, close }"
        ordered
        words="settings.checkout.options"
        :rules="shipping.options"
        :most="6"
        :name-of="({ label }) => label"
        :describe
        :save="(options) => saveShipping({ options })"
      >
        <ShippingOptionDialog :option="rule" :save @close="close" />
      </RuleList>

      <SettingsForm v-slot="{ draft }" :saved :save="saveForm">
        <SectionCard v-if="shipping.options.length" :title="t('settings.checkout.addresses')">
          <SelectField v-model="draft.type" :label="t('settings.checkout.type.label')" :options="types" />
          <ChoiceChips v-model="draft.address" :label="t('settings.checkout.address')" :options="parts" />
          <TextField
            v-model="draft.postalCodes"
            :label="t('settings.checkout.postalCodes')"
            :hint="t('settings.checkout.postalCodesHint')"
          />
        </SectionCard>
        <SectionCard :title="t('settings.checkout.payer')" :description="t('settings.checkout.payerText')">
          <ChoiceChips v-model="draft.contact" :label="t('settings.checkout.contact')" :options="contact" />
          <ChoiceChips
            v-model="draft.billingAddress"
            :label="t('office.field.billingAddress')"
            :options="parts"
          />
          <SwitchField
            v-model="draft.always"
            :label="t('settings.checkout.always')"
            :hint="t('settings.checkout.alwaysHint')"
          />
        </SectionCard>
      </SettingsForm>
    </template>
  </OfficePage>
</template>
