import * as z from 'zod'
import { action, errand, type Errand, nothing, query } from '../../desk/command.ts'
import type { Desk } from '../../desk/desk.ts'
import { secretsOf } from '../../desk/secrets.ts'
import { changeSetting } from '../../desk/setting-commands.ts'
import type { Setting } from '../../desk/settings.ts'
import { listAttempts } from './attempts.ts'
import { openClient } from './client.ts'
import { checkKey, clientOf, connection, inTurn, noteTrouble } from './connection.ts'
import { latePayments } from './late-payments.ts'
import { refuse } from './refuse.ts'
import { keyFacts, SECRET_NAME, stripeSettings } from './settings.ts'

const secretKey = z
  .string()
  .trim()
  .regex(/^[sr]k_(test|live)_\w{8,250}$/, 'a secret key starts with sk_live_, sk_test_, rk_live_ or rk_test_')

/** Only these take their orders from Stripe. The others need an app beside them. */
const SMART_READER = /wisepos|stripe_[st]\d|verifone_(?!P400)/

function save<Schema extends z.ZodType>(desk: Desk, setting: Setting<Schema>, value: z.input<Schema>): null {
  Object.assign(connection(desk), { checkedAt: 0, readerTrouble: undefined })
  return changeSetting(desk, setting, value)
}

/** Another account's key could not find out how an open payment ended. One that no longer works may always go. */
async function secretsToChange(till: Errand): Promise<NonNullable<ReturnType<typeof secretsOf>>> {
  const secrets = secretsOf(till)
  if (!secrets) throw refuse('stripe-demo')
  const isUseless = ['stripe-key-refused', 'stripe-key-missing'].includes(
    connection(till).trouble?.code ?? '',
  )
  const attempts = await till.look(listAttempts)
  if (!isUseless && attempts.some(({ paid }) => paid === undefined)) throw refuse('stripe-key-in-use')
  return secrets
}

export const stripeCommands = {
  'stripe.status': query('owner', nothing, (desk) => ({
    key: keyFacts.get(desk),
    settings: stripeSettings.get(desk),
    trouble: (secretsOf(desk) ? connection(desk).trouble : refuse('stripe-demo'))?.toJSON(),
  })),

  /** Keeps the key only if Stripe accepts it. No command gives it back. */
  'stripe.setKey': errand('owner', z.object({ secretKey }), (till, given) =>
    inTurn(till, async () => {
      const secrets = await secretsToChange(till)
      const client = await openClient(till.send, given.secretKey)
      await checkKey(client)
      const protection = await secrets.set(SECRET_NAME, given.secretKey)
      connection(till).client = client
      noteTrouble(till, undefined)
      const mode = given.secretKey.startsWith('live', 3) ? 'live' : 'test'
      return till.conclude((desk) => save(desk, keyFacts, { mode, protection }))
    }),
  ),

  'stripe.removeKey': errand('owner', nothing, (till) =>
    inTurn(till, async () => {
      await (await secretsToChange(till)).remove(SECRET_NAME)
      connection(till).client = undefined
      noteTrouble(till, undefined)
      return till.conclude((desk) => save(desk, keyFacts, {}))
    }),
  ),

  'stripe.check': errand('owner', nothing, async (till) => {
    await checkKey(await clientOf(till))
    noteTrouble(till, undefined)
    return null
  }),

  'stripe.readers': errand('owner', nothing, async (till) => {
    const ask = await clientOf(till)
    const readers = await ask((stripe) =>
      stripe.terminal.readers.list({ limit: 100 }).autoPagingToArray({ limit: 1000 }),
    )
    return readers
      .filter(({ device_type }) => SMART_READER.test(device_type))
      .map(({ id, label, status }) => ({ id, label, online: status !== 'offline' }))
  }),

  'stripe.saveSettings': action('owner', stripeSettings.schema, (desk, value) =>
    save(desk, stripeSettings, value),
  ),

  'stripe.latePayments': query('cashier', nothing, latePayments),
}
