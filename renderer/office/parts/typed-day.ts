// A browser's own date field follows the computer's locale, in which 12/07 may be another day than in the shop's.

type Part = 'day' | 'month' | 'year'

function partsOf(day: string, locale: string): Intl.DateTimeFormatPart[] {
  const digits = { day: '2-digit', month: '2-digit', year: 'numeric' } as const
  return new Intl.DateTimeFormat(locale, {
    ...digits,
    calendar: 'gregory',
    numberingSystem: 'latn',
    timeZone: 'UTC',
  }).formatToParts(new Date(day))
}

/** Takes YYYY-MM-DD. With `names`, those stand in for the numbers, as a pattern to follow. */
export function writeDay(day: string, locale: string, names: Record<string, string> = {}): string {
  return partsOf(day, locale)
    .map(({ type, value }) => names[type] ?? value)
    .join('')
}

/** Gives YYYY-MM-DD, or nothing. A year that comes first is followed by the month, whatever the locale. */
export function readDay(text: string, locale: string): string {
  const numbers = text.match(/\d+/g) ?? []
  if (numbers.length !== 3) return ''
  const order: string[] =
    numbers[0]?.length === 4
      ? ['year', 'month', 'day']
      : partsOf('2000-01-01', locale).flatMap(({ type }) => (type === 'literal' ? [] : type))
  const part = (name: Part): string => numbers[order.indexOf(name)]?.padStart(2, '0') ?? ''
  const day = `${part('year')}-${part('month')}-${part('day')}`
  // Date would roll 31 February over into March.
  return /^2\d{3}-/.test(day) && Date.parse(day) >= 0 && new Date(day).toISOString().startsWith(day)
    ? day
    : ''
}
