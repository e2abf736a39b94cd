import type { Command } from '../desk/command.ts'
import type { Feature } from '../desk/feature.ts'
import { METHODS } from '../methods/methods.ts'
import { payments } from '../methods/payments.ts'
import { backups } from './backup/backups.ts'
import { catalog } from './catalog/catalog.ts'
import { checkout } from './checkout/checkout.ts'
import { coupons } from './coupons/coupons.ts'
import { customers } from './customers/customers.ts'
import { demo } from './demo/demo.ts'
import { devices } from './devices/devices.ts'
import { hub } from './hub/hub.ts'
import { diagnostics } from './diagnostics/diagnostics.ts'
import { importing } from './import/import.ts'
import { kiosk } from './kiosk/kiosk.ts'
import { order } from './order/order.ts'
import { reconcile } from './reconcile/reconcile.ts'
import { reports } from './reports/reports.ts'
import { returns } from './returns/returns.ts'
import { sales } from './sales/sales.ts'
import { scan } from './scan/scan.ts'
import { shifts } from './shifts/shifts.ts'
import { shop } from './shop/shop.ts'
import { staff } from './staff/staff.ts'
import { stock } from './stock/stock.ts'
import { storage } from './storage/storage.ts'
import { sync } from './sync/sync.ts'
import { uploads } from './uploads/uploads.ts'

const PARTS = [
  storage,
  shop,
  staff,
  catalog,
  stock,
  uploads,
  importing,
  order,
  coupons,
  checkout,
  scan,
  kiosk,
  payments,
  ...METHODS,
  sales,
  returns,
  reconcile,
  customers,
  shifts,
  reports,
  sync,
  hub,
  devices,
  backups,
  diagnostics,
  demo,
] as const

export const FEATURES: readonly Feature[] = PARTS

export const COMMANDS = new Map<string, Command>()
for (const [name, command] of FEATURES.flatMap(({ commands = {} }) => Object.entries(commands))) {
  if (COMMANDS.has(name)) throw new Error(`Two features both have a command called ${name}`)
  COMMANDS.set(name, command)
}

type CommandsOf<Part> = Part extends { commands?: infer Own } ? (Own extends object ? Own : never) : never
type Merged<Union> = (Union extends unknown ? (each: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

export type Commands = Merged<CommandsOf<(typeof PARTS)[number]>>
