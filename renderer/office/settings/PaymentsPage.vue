<script setup lang="ts">
import type { Output } from '../../../src/till/contract.ts'
import { methodLabel } from '../../methods/methods.ts'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { call } from '../../shell/till.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import LoadingState from '../parts/LoadingState.vue'
import RuleList from '../parts/RuleList.vue'
import ModifierDialog from './ModifierDialog.vue'
import WaysOfPaying from './WaysOfPaying.vue'

const format = useFormat()

const { data: modifiers, error, refresh } = useLive('checkout.modifiers', {}, ['settings'])

function describe({
  method,
  adjustment,
  exchange,
  share,
}: Output<'checkout.modifiers'>['rules'][number]): string {
  const value = adjustment?.value
  const size = value && ('percent' in value ? format.percent(value.percent) : format.amount(value.amount))
  return [
    methodLabel(method),
    adjustment && t(`settings.payments.${adjustment.kind}`, { size }),
    exchange &&
      `1 ${format.currency} = ${exchange.rate.replace('.', format.decimalMark)} ${exchange.currency}`,
    share && t('settings.payments.forEmail'),
  ]
    .filter(Boolean)
    .join(' · ')
}
</script>

<template>
  <OfficePage :title="t('settings.payments.title')">
    <LoadingState v-if="!modifiers" :error />
    <template v-else>
      <WaysOfPaying />
      <RuleList
        v-slot="{ rule, save, close }"
        ordered
        words="settings.payments.rules"
        :rules="modifiers.rules"
        :most="12"
        :name-of="({ label }) => label"
        :describe
        :save="(rules) => call('checkout.saveModifiers', { rules }).then(refresh)"
      >
        <ModifierDialog :rule :save @close="close" />
      </RuleList>
    </template>
  </OfficePage>
</template>
