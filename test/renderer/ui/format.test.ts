import { expect, test } from 'vitest'
import { ref } from 'vue'
import { provideFormat, useFormat } from '../../../renderer/ui/format.ts'

const format = useFormat()

test('numbers follow the shop’s conventions as they change', () => {
  const shop = ref({ locale: 'en-GB', currency: 'GBP' })
  provideFormat(() => shop.value)
  const samples = () =>
    [format.amount(123450), format.price('1.799'), format.quantity('0.575', 'kg'), format.percent('8.875')]
      .join(' | ')
      .replaceAll('\u00a0', ' ')

  expect([samples(), format.decimalMark]).toEqual(['£1,234.50 | £1.799 | 0.575 kg | 8.875%', '.'])
  shop.value = { locale: 'de-DE', currency: 'EUR' }
  expect([samples(), format.decimalMark]).toEqual(['1.234,50 € | 1,799 € | 0,575 kg | 8,875 %', ','])
  expect([format.symbol(), format.symbol('GBP')]).toEqual(['€', '£'])
})

test('moments are in the shop’s time zone, and a calendar day is that day everywhere', () => {
  provideFormat(() => ({ locale: 'en-GB', currency: 'USD', timeZone: 'America/Chicago' }))
  expect(format.dateTime('2026-03-03T00:30:00Z')).toBe('2 Mar 2026, 18:30')
  expect(format.date('2026-03-02')).toBe('2 Mar 2026')
})
