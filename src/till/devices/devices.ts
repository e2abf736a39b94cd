import * as z from 'zod'
import { action, errand, nothing, query } from '../../desk/command.ts'
import type { Desk, Till } from '../../desk/desk.ts'
import type { Feature } from '../../desk/feature.ts'
import { readSetting, saveSetting } from '../../desk/setting-commands.ts'
import { listPorts } from '../../devices/ports.ts'
import type { DeviceStatus } from '../../devices/status.ts'
import { collect } from './inbox.ts'
import { nfcState, readerOf, stopWriting, updateTag, writeCard } from './nfc.ts'
import {
  followBooks,
  openWithNoSale,
  print,
  printedSales,
  printerOf,
  printInput,
  skipHistory,
} from './printing.ts'
import { applySettings, rigOf, shutRig } from './rig.ts'
import { deviceSettings } from './settings.ts'

/** Null for a device that this till does not use. */
type Statuses = Record<'reader' | 'printer' | 'scanner', DeviceStatus | null> & {
  hasDrawer: boolean
  /** The latest sales whose receipt is printed, so that any window marks the next print as a copy. */
  printed: string[]
}

const cardInput = z.object({
  qr: z.string().min(1).max(4000),
  code: z.string().min(1).max(64),
  overwrite: z.boolean().default(false),
})

function statuses(desk: Desk): Statuses {
  const { reader, printer, scanner, settings } = rigOf(desk)
  return {
    reader: reader?.status ?? null,
    printer: printer?.status ?? null,
    scanner: scanner?.status ?? null,
    hasDrawer: Boolean(printer && settings?.printer.drawer),
    printed: printedSales(desk).ids,
  }
}

async function tick(till: Till): Promise<void> {
  await applySettings(till, await till.look((desk) => deviceSettings.get(desk)))
  await followBooks(till)
  const { reader } = rigOf(till)
  if (reader) await updateTag(till, reader)
}

export const devices = {
  commands: {
    'devices.settings': readSetting('owner', deviceSettings),
    'devices.saveSettings': saveSetting('owner', deviceSettings),
    'devices.ports': errand('owner', nothing, listPorts),
    /** Open to anyone, because the customer display invites a tap only while the reader works. */
    'devices.status': query('anyone', nothing, statuses),

    /** Each scan, problem and automatic receipt goes to one window, once. */
    'devices.collect': action('anyone', nothing, collect),

    'devices.print': errand('kiosk', printInput, print),
    'devices.testPrinter': errand('owner', nothing, (till) => printerOf(till).test()),
    'devices.openDrawer': errand('cashier', nothing, openWithNoSale),

    'devices.testReader': errand('owner', nothing, (till) => readerOf(till).test()),
    'devices.writeCard': errand('cashier', cardInput, writeCard),
    'devices.stopWriting': errand('cashier', nothing, stopWriting),

    /** The reader cannot be a tag and read cards at once. For this request it reads cards, until told null. */
    'devices.expectCard': errand(
      'kiosk',
      z.object({ request: z.string().max(64).nullable() }),
      (till, input) => {
        nfcState(till).cardFor = input.request
        return null
      },
    ),
  },
  tick,
  async start(till) {
    await till.look(skipHistory)
    return () => shutRig(till)
  },
} satisfies Feature
