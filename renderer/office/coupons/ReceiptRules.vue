<script setup lang="ts">
import type { Output } from '../../../src/till/contract.ts'
import { useLive } from '../../shell/live.ts'
import { call } from '../../shell/till.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import { useCoverNames } from '../parts/cover-names.ts'
import LoadingState from '../parts/LoadingState.vue'
import RuleList from '../parts/RuleList.vue'
import RuleDialog from './RuleDialog.vue'
import { smallPrint } from './terms.ts'

type Rule = Output<'coupons.rules'>['rules'][number]

const format = useFormat()
const { data, error, refresh } = useLive('coupons.rules', {}, ['settings'])

const namesOf = useCoverNames(() => data.value?.rules.flatMap(({ terms }) => terms.covers ?? []) ?? [])

function describe({ spend, validDays, terms }: Rule): string {
  const earned = t(spend ? 'coupons.rules.from' : 'coupons.rules.always', { amount: format.amount(spend) })
  return [earned, t('coupons.rules.days', validDays), smallPrint(terms, namesOf(terms.covers ?? []))]
    .filter(Boolean)
    .join(' · ')
}
</script>

<template>
  <LoadingState v-if="!data" :error />
  <RuleList
    v-else
    v-slot="{ rule, save, close }"
    words="coupons.rules"
    :rules="data.rules"
    :most="4"
    :name-of="({ terms }) => terms.name"
    :describe
    :save="(rules) => call('coupons.saveRules', { rules }).then(refresh)"
  >
    <RuleDialog :rule :save @close="close" />
  </RuleList>
</template>
