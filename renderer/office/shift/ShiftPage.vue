<script setup lang="ts">
import { ArrowDownToLine, ArrowUpFromLine, FileText, LockKeyhole } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { useLive } from '../../shell/live.ts'
import OfficePage from '../../shell/OfficePage.vue'
import { useShop } from '../../shell/shop.ts'
import { attempt } from '../../shell/till.ts'
import { useShortcuts } from '../../till/shortcuts.ts'
import BaseButton from '../../ui/BaseButton.vue'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'
import SectionCard from '../../ui/SectionCard.vue'
import DrawerButton from '../devices/DrawerButton.vue'
import LoadingState from '../parts/LoadingState.vue'
import CashDialog from './CashDialog.vue'
import CloseDialog from './CloseDialog.vue'
import FigureList from './FigureList.vue'
import FloatForm from './FloatForm.vue'
import PastShifts from './PastShifts.vue'
import ReportDialog from './ReportDialog.vue'
import { drawerRows, movementText, type ShiftReport, takingsRows } from './sheet.ts'

const [shop, format] = [useShop(), useFormat()]
const { data: status, error } = useLive('shifts.current', {}, ['shift', 'order'])
const shift = computed(() => status.value?.shift)
const { data: soFar } = useLive(
  'shifts.report',
  () => (shift.value && shop.may('manager') ? { id: shift.value.id } : undefined),
  ['shift', 'sales'],
)

const task = ref<'payIn' | 'payOut' | 'correctFloat'>()
/** Kept here, so that the dialog outlives its shift for long enough to hand over the Z report. */
const closing = ref<string>()
const report = shallowRef<ShiftReport>()

async function show(id?: string): Promise<void> {
  if (id) report.value = await attempt('shifts.report', { id })
}

function showClosed(closed: ShiftReport): void {
  closing.value = undefined
  report.value = closed
}

const ACTIONS = [
  { key: 'F2', label: 'shift.payIn', icon: ArrowDownToLine, run: () => (task.value = 'payIn') },
  { key: 'F3', label: 'shift.payOut', icon: ArrowUpFromLine, run: () => (task.value = 'payOut') },
  { key: 'F4', label: 'shift.xReport', icon: FileText, run: () => show(shift.value?.id) },
  {
    key: 'F9',
    label: 'shift.close',
    icon: LockKeyhole,
    run: () => (closing.value = shift.value?.id),
    main: true,
  },
]
useShortcuts(() => (shift.value ? ACTIONS : []))

const description = computed(() =>
  shift.value
    ? t('shift.since', { number: shift.value.number, time: format.dateTime(shift.value.openedAt) })
    : undefined,
)
const movements = computed(() =>
  (shift.value?.movements ?? []).map((movement) => ({
    label: [format.time(movement.at), movementText(movement), movement.staff].filter(Boolean).join(' · '),
    value: format.amount(movement.amount),
  })),
)
</script>

<template>
  <OfficePage :title="t('shift.title')" :description wide>
    <template #actions><DrawerButton /></template>
    <LoadingState v-if="!status || error" :error />
    <template v-if="status">
      <div v-if="shift" class="actions">
        <BaseButton
          v-for="{ key, label, icon, run, main } in ACTIONS"
          :key
          :icon
          :shortcut="key"
          :variant="main ? 'primary' : 'secondary'"
          size="lg"
          @click="run"
        >
          {{ t(label) }}
        </BaseButton>
      </div>
      <!-- It waits for the dialogs to go, so that it can take the focus. -->
      <FloatForm
        v-if="typeof shift?.float !== 'number' && !closing && !report"
        :usual="status.usualFloat"
        :late="Boolean(shift)"
      />

      <div v-if="shift" class="cards">
        <template v-if="soFar">
          <SectionCard :title="t('shift.drawer')"><FigureList :rows="drawerRows(soFar)" /></SectionCard>
          <SectionCard :title="t('shift.takings')"><FigureList :rows="takingsRows(soFar)" /></SectionCard>
        </template>
        <SectionCard class="movements" :title="t('shift.movements')">
          <template v-if="shift.float !== null" #actions
            ><BaseButton @click="task = 'correctFloat'">{{ t('shift.correctFloat') }}</BaseButton></template
          >
          <FigureList v-if="movements.length > 0" :rows="movements" />
          <p v-else class="muted">{{ t('shift.noMovements') }}</p>
        </SectionCard>
      </div>
      <PastShifts v-if="shop.may('manager')" @show="show" @close="closing = $event" />

      <CashDialog v-if="task" :task :float="shift?.float ?? 0" @close="task = undefined" />
      <CloseDialog
        v-if="closing"
        :id="closing"
        v-bind="closing === shift?.id ? { status, expected: soFar?.drawer.expected } : {}"
        @close="closing = undefined"
        @closed="showClosed"
      />
      <ReportDialog v-if="report" :report @close="report = undefined" />
    </template>
  </OfficePage>
</template>

<style scoped>
.actions {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-3);
}

.actions > * {
  flex: auto;
}
.cards {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: var(--space-4);
}
.movements {
  grid-column: 1 / -1;
}
</style>
