<script setup lang="ts">
import { PERCENT_DECIMALS } from '../../../src/money/decimal.ts'
import type { Input } from '../../../src/till/contract.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { useShop } from '../../shell/shop.ts'
import { call } from '../../shell/till.ts'
import DecimalField from '../../ui/DecimalField.vue'
import FieldFrame from '../../ui/FieldFrame.vue'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import SelectField from '../../ui/SelectField.vue'
import SwitchField from '../../ui/SwitchField.vue'
import TextField from '../../ui/TextField.vue'
import CashStepField from '../parts/CashStepField.vue'
import FieldRow from '../parts/FieldRow.vue'
import { timeChoices } from '../parts/region.ts'
import RegionFields from '../parts/RegionFields.vue'
import SettingsForm from '../parts/SettingsForm.vue'

const shop = useShop()
const roundings = (['sale', 'line'] as const).map((value) => ({
  value,
  label: t(`settings.shop.rounding.${value}`),
}))

async function save(draft: Input<'shop.save'>): Promise<void> {
  await call('shop.save', { ...draft, walletUrl: draft.walletUrl?.trim() || undefined })
  await shop.refresh()
}
</script>

<template>
  <OfficePage :title="t('settings.shop.title')">
    <SettingsForm v-if="shop.settings" v-slot="{ draft }" :saved="shop.settings" :save>
      <SectionCard :title="t('settings.shop.receipts')" :description="t('settings.shop.receiptsText')">
        <TextField
          v-model="draft.name"
          :label="t('office.shopName')"
          maxlength="60"
          pattern=".*\S.*"
          required
        />
        <FieldRow>
          <FieldFrame
            v-for="part in ['header', 'footer'] as const"
            :key="part"
            v-slot="{ control }"
            :label="t(`settings.shop.${part}`)"
            :hint="t(`settings.shop.${part}Hint`)"
          >
            <textarea v-model="draft[part]" class="control" rows="3" maxlength="400" v-bind="control" />
          </FieldFrame>
        </FieldRow>
      </SectionCard>

      <SectionCard :title="t('settings.shop.region')">
        <RegionFields
          v-model:locale="draft.locale"
          v-model:time-zone="draft.timeZone"
          :currency="draft.currency"
        />
        <FieldRow>
          <TextField
            :model-value="draft.currency"
            :label="t('office.currency')"
            :hint="t('settings.shop.currencyHint')"
            disabled
          />
          <SelectField
            v-model="draft.dayEnd"
            :label="t('settings.shop.dayEnd')"
            :hint="t('settings.shop.dayEndHint')"
            :options="timeChoices(draft.dayEnd, draft.locale)"
          />
        </FieldRow>
      </SectionCard>

      <SectionCard :title="t('settings.shop.money')">
        <SwitchField
          v-model="draft.pricesIncludeTax"
          :label="t('office.pricesIncludeTax')"
          :hint="t('office.pricesIncludeTaxHint')"
        />
        <FieldRow>
          <SelectField
            v-model="draft.taxRounding"
            :label="t('settings.shop.rounding.label')"
            :options="roundings"
          />
          <CashStepField v-model="draft.cashStep" :currency="draft.currency" :locale="draft.locale" />
        </FieldRow>
      </SectionCard>

      <SectionCard :title="t('settings.shop.counter')">
        <SwitchField v-model="draft.tips" :label="t('settings.shop.tips')" />
        <DecimalField
          v-model="draft.cashierDiscount"
          :label="t('settings.shop.discount')"
          :hint="t('settings.shop.discountHint')"
          suffix="%"
          :decimals="PERCENT_DECIMALS"
          max="100"
          required
        />
        <TextField
          v-model="draft.walletUrl"
          type="url"
          maxlength="120"
          placeholder="https://"
          :label="t('settings.shop.walletUrl')"
          :hint="t('settings.shop.walletUrlHint')"
        />
      </SectionCard>
    </SettingsForm>
  </OfficePage>
</template>
