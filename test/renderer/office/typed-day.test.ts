import { expect, test } from 'vitest'
import { readDay, writeDay } from '../../../renderer/office/parts/typed-day.ts'

test.each([
  ['en-GB', '07/12/2026'],
  ['en-US', '12/07/2026'],
  ['de-DE', '07.12.2026'],
  ['ja-JP', '2026/12/07'],
  // Their own calendar or digits would not be read back.
  ['th-TH', '07/12/2026'],
  ['ar-EG', '07\u200f/12\u200f/2026'],
])('in %s, 7 December is written and read as %s', (locale, text) => {
  expect(writeDay('2026-12-07', locale)).toBe(text)
  expect(readDay(text, locale)).toBe('2026-12-07')
})

test('a day is read back where the locale ends it with a word', () => {
  expect(readDay(writeDay('2026-12-07', 'bg-BG'), 'bg-BG')).toBe('2026-12-07')
})

test.each([
  [' 7-3-2026 ', '2026-03-07'],
  ['2026-03-07', '2026-03-07'],
  ['29/2/2028', '2028-02-29'],
  ['29/2/2026', ''],
  ['12/31/2026', ''],
  ['7/3/202', ''],
  ['7/3/20266', ''],
  ['7 March 2026', ''],
  ['', ''],
])('“%s” is read as “%s”', (text, day) => {
  expect(readDay(text, 'en-GB')).toBe(day)
})
