import type { Output } from '../../../src/till/contract.ts'
import { methodLabel } from '../../methods/methods.ts'
import { useFormat } from '../../ui/format.ts'
import { t } from '../../ui/i18n.ts'

export type ShiftReport = Output<'shifts.report'>

/** What a shift's report and a report of days have in common. */
type Figures = Omit<ShiftReport | Output<'reports.summary'>, 'drawer'>

export interface Row {
  label: string
  value: string
  /** A total, under a rule. */
  strong?: boolean
}

/** A report in words and figures, with no layout: the same for a screen, a page or a roll of paper. */
export interface Sheet {
  title: string
  shop: string
  sections: { title?: string; rows: Row[] }[]
}

const format = useFormat()

const row = (label: string, amount: number): Row => ({ label, value: format.amount(amount) })
const total = (label: string, amount: number): Row => ({ ...row(label, amount), strong: true })
const ifAny = (label: string, amount: number): Row[] => (amount === 0 ? [] : [row(label, amount)])
const counted = (label: string, count: number): string => t('shift.counted', { label, count })

export function differenceText(difference: number): string {
  if (difference === 0) return t('shift.exact')
  return t(difference < 0 ? 'shift.short' : 'shift.over', { amount: format.amount(Math.abs(difference)) })
}

export function movementText({ kind, reason }: ShiftReport['movements'][number]): string {
  return reason ? t('shift.because', { what: t(`shift.kinds.${kind}`), reason }) : t(`shift.kinds.${kind}`)
}

/** From the goods sold to the money taken, each total being the sum of what is above it. */
export function takingsRows(figures: Figures): Row[] {
  const { sales, returns } = figures
  return [
    row(counted(t('shift.sales'), sales.count), sales.net),
    row(counted(t('shift.returns'), returns.count), returns.net),
    total(t('shift.net'), figures.net),
    row(t('shift.tax'), figures.tax),
    ...(['giftCards', 'topUps', 'tips', 'rounding', 'unfinished'] as const).flatMap((name) =>
      ifAny(t(`shift.${name}`), figures[name]),
    ),
    total(t('shift.taken'), figures.taken),
  ]
}

export function unsettledRows({ unsettled, chargebacks }: Figures): Row[] {
  return [
    ...unsettled.map(({ status, method, count, total: amount }) =>
      row(counted(t(`shift.${status}`, { method: methodLabel(method) }), count), amount),
    ),
    ...ifAny(counted(t('shift.chargebacks'), chargebacks.count), chargebacks.total),
  ]
}

export function givenAwayRows({ discounts, voids }: Figures): Row[] {
  return [row(t('shift.discounts'), discounts), row(counted(t('shift.voids'), voids.count), voids.total)]
}

export function drawerRows({ drawer, close }: ShiftReport): Row[] {
  return [
    row(t('shift.float'), drawer.float),
    row(t('shift.received'), drawer.received),
    ...(['refunded', 'paidIn', 'paidOut'] as const).flatMap((name) =>
      ifAny(t(`shift.${name}`), drawer[name]),
    ),
    total(t('shift.expected'), drawer.expected),
    ...(close ? [row(t('shift.count'), close.counted), total(t('shift.difference'), close.difference)] : []),
  ]
}

function aboutRows({ openedAt, openedBy, madeAt, close, receipts }: ShiftReport): Row[] {
  const said = (key: string, value?: string | null): Row[] =>
    value ? [{ label: t(`shift.${key}`), value }] : []
  return [
    ...said('opened', format.dateTime(openedAt)),
    ...said('openedBy', openedBy),
    ...said(close ? 'closed' : 'asOf', format.dateTime(madeAt)),
    ...said('closedBy', close?.by),
    ...said('receipts', receipts && t('shift.span', receipts)),
    ...said('note', close?.note),
  ]
}

export function sheetOf(report: ShiftReport): Sheet {
  const methods = report.methods.flatMap(({ method, count, received, refunded }) => [
    row(counted(methodLabel(method), count), received),
    ...ifAny(t('shift.refundsTo', { method: methodLabel(method) }), refunded),
  ])
  const taxes = report.taxes.map(({ name, percent, base, amount }) =>
    row(t('shift.taxOn', { name, percent: format.percent(percent), base: format.amount(base) }), amount),
  )
  const movements = report.movements.map((movement) =>
    row(`${format.time(movement.at)} ${movementText(movement)}`, movement.amount),
  )
  const noSales = report.noSales ? [{ label: t('shift.noSales'), value: String(report.noSales) }] : []
  const sections = [
    { rows: aboutRows(report) },
    { title: t('shift.drawer'), rows: drawerRows(report) },
    { title: t('shift.movements'), rows: [...movements, ...noSales] },
    { title: t('shift.takings'), rows: takingsRows(report) },
    { title: t('shift.methods'), rows: methods },
    { title: t('shift.taxes'), rows: taxes },
    { title: t('shift.unsettled'), rows: unsettledRows(report) },
    { title: t('shift.givenAway'), rows: givenAwayRows(report) },
  ]
  return {
    title: t(report.close ? 'shift.zTitle' : 'shift.xTitle', { number: report.number }),
    shop: report.shop,
    sections: sections.filter(({ rows }) => rows.length > 0),
  }
}
