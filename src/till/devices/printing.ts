import * as z from 'zod'
import type { Errand } from '../../desk/command.ts'
import { type Desk, remembered, type Till } from '../../desk/desk.ts'
import { record } from '../../desk/journal.ts'
import { identity } from '../../desk/shop.ts'
import type { Printed, Printer } from '../../devices/printer/printer.ts'
import { asRefusal } from '../../devices/status.ts'
import { cash } from '../../methods/cash/cash.ts'
import { NO_SALE } from '../shifts/drawer.ts'
import { post } from './inbox.ts'
import { refuse } from './refuse.ts'
import { rigOf } from './rig.ts'

const words = z.string().max(4000)
const style = { bold: z.boolean().optional(), large: z.boolean().optional() }

const printable = z
  .array(
    z.discriminatedUnion('type', [
      z.object({
        type: z.literal('text'),
        text: words,
        align: z.enum(['left', 'center', 'right']).optional(),
        ...style,
      }),
      z.object({ type: z.literal('row'), left: words, right: words, ...style }),
      z.object({ type: z.literal('rule') }),
      z.object({ type: z.literal('space') }),
      z.object({ type: z.literal('qr'), text: words }),
    ]),
  )
  .min(1)
  .max(5000)

export const printInput = z.object({ blocks: printable, sale: z.string().max(64).optional() })

/** Older receipts are reached through the list of sales, which prints only copies. */
const MOST_REMEMBERED = 20

export const printedSales = remembered((): { ids: string[] } => ({ ids: [] }))

/** How far into the journal the printer and the drawer have followed. */
const followed = remembered(() => ({ position: 0 }))

export function printerOf(till: Till): Printer {
  const { printer } = rigOf(till)
  if (!printer) throw refuse('no-printer')
  return printer
}

export async function print(till: Errand, { blocks, sale }: z.output<typeof printInput>): Promise<Printed> {
  const result = await printerOf(till).print(blocks)
  return till.conclude((desk) => {
    if (sale) {
      const printed = printedSales(desk)
      printed.ids = [...printed.ids, sale].slice(-MOST_REMEMBERED)
      desk.changed('devices')
    }
    return result
  })
}

/** The entry comes first, so that the drawer never opens unrecorded. */
export async function openWithNoSale(till: Errand): Promise<null> {
  const { printer, settings } = rigOf(till)
  if (!printer || !settings?.printer.drawer) throw refuse('no-drawer')
  await till.transact((desk) => {
    record(desk, NO_SALE, {})
    desk.changed('shift')
  })
  await printer.openDrawer()
  return till.conclude(() => null)
}

/** Opens the drawer for cash, and has new receipts printed. It follows the books, so no sale waits for it. */
export async function followBooks(till: Till): Promise<void> {
  const { cashMoved, sales } = await till.look(news)
  const { printer, settings } = rigOf(till)
  if (!printer || !settings) return
  if (cashMoved && settings.printer.drawer) {
    printer.openDrawer().catch((error: unknown) => {
      const reason = asRefusal(error, settings.printer.path).message
      post(till, { kind: 'problem', failure: refuse('drawer-shut', { reason }).toJSON() })
    })
  }
  if (settings.printer.automatic) for (const { id } of sales) post(till, { kind: 'sale', id })
}

/** What this till has booked since it was last asked. Other tills' entries open no drawer here. */
function news(desk: Desk): { cashMoved: boolean; sales: { id: string }[] } {
  const { db } = desk
  const mark = followed(desk)
  const after = mark.position
  mark.position = db.number('SELECT max(position) FROM journal')
  if (after === mark.position) return { cashMoved: false, sales: [] }

  const since = { after, epoch: identity.get(desk).epoch }
  const isNew = 'position > :after AND +epoch = :epoch'
  const moved = db.number(
    `SELECT 1 FROM payments WHERE ${isNew} AND method = :cash
     UNION ALL SELECT 1 FROM cash_movements WHERE ${isNew} AND kind != 'float'`,
    { ...since, cash: cash.id },
  )
  return {
    cashMoved: moved === 1,
    sales: db.all(`SELECT id FROM sales WHERE ${isNew} ORDER BY position`, since),
  }
}

/** What was booked before the till opened is not news. */
export function skipHistory(desk: Desk): void {
  followed(desk).position = desk.db.number('SELECT max(position) FROM journal')
}
