import * as z from 'zod'
import { amountSchema, currencySchema, percentSchema } from '../money/schemas.ts'
import { inSeconds } from '../protocol/ids.ts'
import { recent } from '../recent.ts'
import type { Desk } from './desk.ts'
import { setting } from './settings.ts'

function accepted(options: () => unknown): boolean {
  try {
    options()
    return true
  } catch {
    return false
  }
}

const locale = z
  .string()
  .max(35)
  .refine((tag) => accepted(() => new Intl.Locale(tag)), 'must be a locale, such as en-GB')

const timeZone = z
  .string()
  .max(64)
  .refine((zone) => accepted(() => wallClock(zone)), 'must be a time zone, such as Europe/Berlin')

export const shopSettings = setting(
  'shop',
  z.object({
    name: z.string().trim().min(1).max(60).default('My shop'),
    /** The address and tax number at the top of a receipt. */
    header: z.string().max(400).default(''),
    footer: z.string().max(400).default(''),
    currency: currencySchema.default('EUR'),
    locale: locale.default('en-GB'),
    timeZone: timeZone.default('UTC'),
    /** Sales before this time belong to the day before. */
    dayEnd: z
      .string()
      .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'must be a time, such as 04:00')
      .default('00:00'),
    pricesIncludeTax: z.boolean().default(true),
    taxRounding: z.enum(['sale', 'line']).default('sale'),
    /** The smallest coin in use. */
    cashStep: amountSchema.min(1).default(1),
    tips: z.boolean().default(false),
    /** A larger discount needs a manager. */
    cashierDiscount: percentSchema.default('20'),
    /** Where customers' phones find the wallet. Without it, the first provider's. */
    walletUrl: z
      .url({ protocol: /^https?$/ })
      .max(120)
      .regex(/^[^#]*$/)
      .optional(),
  }),
)

export type Shop = z.output<typeof shopSettings.schema>

/** Which shop this is, and which epoch this copy of the till writes. */
export const identity = setting('identity', z.object({ shop: z.string(), epoch: z.string() }))

// Making a formatter costs far more than using one, and a batch of entries all ask for the same moment.
const wallClocks = recent<Intl.DateTimeFormat>(16)
const wallTimes = recent<string>(4)

function wallClock(timeZone: string): Intl.DateTimeFormat {
  return wallClocks(
    timeZone,
    () => new Intl.DateTimeFormat('sv-SE', { timeZone, dateStyle: 'short', timeStyle: 'short' }),
  )
}

/** The business day, as YYYY-MM-DD, and the hour. Both go by the shop's wall clock, daylight saving included. */
export function businessTime(
  at: number,
  shop: Pick<Shop, 'timeZone' | 'dayEnd'>,
): { day: string; hour: number } {
  const wallTime = wallTimes(`${inSeconds(at)} ${shop.timeZone}`, () => wallClock(shop.timeZone).format(at))
  const [date = '', time = ''] = wallTime.split(' ')
  const day = new Date(Date.parse(date) - (time < shop.dayEnd ? 86_400_000 : 0))
  return { day: day.toISOString().slice(0, 10), hour: Number(time.slice(0, 2)) }
}

export function today(desk: Pick<Desk, 'db' | 'now'>): string {
  return businessTime(desk.now, shopSettings.get(desk)).day
}
