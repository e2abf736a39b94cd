import type { Desk } from '../../desk/desk.ts'
import { toDecimal } from '../../money/amount.ts'
import { toCsv } from './csv.ts'
import { toHledger } from './hledger.ts'
import { ledgerOf } from './ledger.ts'
import { type Report, reportOf } from './report.ts'
import type { Range } from './scope.ts'

export type Format = 'json' | 'csv' | 'hledger'

export function exportBooks(desk: Pick<Desk, 'db'>, range: Range, format: Format): string {
  if (format === 'hledger') return toHledger(ledgerOf(desk, range))
  return (format === 'csv' ? toCsv : toJson)(reportOf(desk, range))
}

/** Every number in a report is an amount, but for counts, hours and times. */
function toJson(report: Report): string {
  const written = (key: string, value: unknown): unknown => {
    if (typeof value !== 'number' || key === 'count' || key === 'hour') return value
    return key === 'at' || key.endsWith('At')
      ? new Date(value).toISOString()
      : toDecimal(value, report.currency)
  }
  return `${JSON.stringify(report, written, 2)}\n`
}
