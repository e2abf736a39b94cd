import * as z from 'zod'
import { action, nothing, query } from '../../desk/command.ts'
import { type Desk, remembered } from '../../desk/desk.ts'
import { changeSetting } from '../../desk/setting-commands.ts'
import {
  accountInUse,
  type BankCode,
  bankCode,
  bankSettings,
  methodOfShop,
} from '../../methods/bank-qr/account.ts'
import { keepCode, nextReference } from '../../methods/bank-qr/codes.ts'
import { counterView } from '../checkout/view.ts'
import { refuse } from './refuse.ts'

/** One euro, real, rupee or baht. */
const TRIAL_AMOUNT = 100

const screen = remembered<{ shown?: { request: string; revision: number; code: BankCode } }>(() => ({}))

function show(desk: Desk): BankCode {
  const { id: sale, request } = counterView(desk).order
  const account = accountInUse(desk)
  const method = request?.methods.find(({ id, unavailable }) => id === account?.method && !unavailable)
  if (!request || !account || !method?.total) throw refuse('bank-not-offered')
  const reference = nextReference(desk.db, sale)
  keepCode(desk, { reference, sale, amount: method.total })
  const code = bankCode(desk, account, method.total, reference)
  screen(desk).shown = { request: request.id, revision: request.revision, code }
  desk.changed('order')
  return code
}

export const accountCommands = {
  /** `method` is the one for the shop's currency. `trial` is a code for the owner to check with a bank's app. */
  'bank.settings': query('manager', nothing, (desk) => {
    const { enabled, account } = bankSettings.get(desk)
    const trial = account && bankCode(desk, account, TRIAL_AMOUNT, 'TEST')
    return { method: methodOfShop(desk), enabled, account, trial }
  }),

  'bank.saveSettings': action('owner', bankSettings.schema, (desk, value) => {
    if (value.account && value.account.method !== methodOfShop(desk)) throw refuse('bank-currency')
    return changeSetting(desk, bankSettings, value)
  }),

  /** The code for what is being charged at the counter, at this method's own total. */
  'bank.show': action('cashier', nothing, show),

  /** The cashier has turned to another method. It names the request, as the next one's code may be up by now. */
  'bank.hide': action('anyone', z.object({ request: z.string().max(64) }), (desk, { request }) => {
    if (screen(desk).shown?.request === request) screen(desk).shown = undefined
    desk.changed('order')
    return null
  }),

  /** For the customer display. */
  'bank.shown': query('anyone', nothing, (desk) => {
    const { shown } = screen(desk)
    const request = shown && counterView(desk).order.request
    return request && request.id === shown.request && request.revision === shown.revision ? shown.code : null
  }),
}
