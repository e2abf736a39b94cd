import { expect, test } from 'vitest'
import { tickText, ticksFor } from '../../../renderer/office/reports/axis.ts'
import { periodsOf, PRESETS } from '../../../renderer/office/reports/periods.ts'

test('presets count back over the ends of months and years', () => {
  expect(PRESETS.yesterday('2028-03-01')).toEqual({ from: '2028-02-29', to: '2028-02-29' })
  expect(PRESETS.week('2026-01-03')).toEqual({ from: '2025-12-28', to: '2026-01-03' })
  expect(PRESETS.lastMonth('2026-01-31')).toEqual({ from: '2025-12-01', to: '2025-12-31' })
})

test('a chart has a column for each day, or for each month or year of a long range', () => {
  expect(periodsOf({ from: '2026-03-28', to: '2026-03-30' })).toEqual([
    '2026-03-28',
    '2026-03-29',
    '2026-03-30',
  ])
  expect(periodsOf({ from: '2026-01-15', to: '2026-04-01' })).toEqual([
    '2026-01',
    '2026-02',
    '2026-03',
    '2026-04',
  ])
  expect(periodsOf({ from: '2020-06-01', to: '2026-04-01' })).toHaveLength(7)
})

test.each([
  [
    [12_34, 187_00],
    [0, 50_00, 100_00, 150_00, 200_00],
  ],
  [
    [-4_00, 9_00],
    [-5_00, 0, 5_00, 10_00],
  ],
  [[0], [0, 1]],
])('the axis for %j has round steps through zero', (values, ticks) => {
  expect(ticksFor(values)).toEqual(ticks)
})

test.each([
  [50, '€0.50'],
  [-200_00, '-€200'],
  [1_500_000_00, '€1.5M'],
])('a tick at %i reads %s', (tick, text) => {
  expect(tickText(tick, { locale: 'en-US', currency: 'EUR' })).toBe(text)
})
