import * as z from 'zod'
import { action, nothing, query } from '../../desk/command.ts'
import type { Desk } from '../../desk/desk.ts'
import type { Feature } from '../../desk/feature.ts'
import { hubLink } from '../../desk/hub-link.ts'
import { changeSetting } from '../../desk/setting-commands.ts'
import { type Shop, shopSettings } from '../../desk/shop.ts'
import { refusals } from '../../refusal.ts'
import { hasItems } from '../catalog/records.ts'
import { saveTax, taxInput } from '../catalog/taxes.ts'
import { demoStatus } from '../demo/demo.ts'
import { memberInput, saveMember } from '../staff/members.ts'
import { currentActor, hasStaff, session } from '../staff/session.ts'

const refuse = refusals({
  'already-set-up': 'This shop has already been set up.',
  'currency-fixed':
    'This shop’s prices and books are in {currency}, and that cannot change. Start a new shop for another.',
})

function saveShop(desk: Desk, shop: Shop): null {
  // Amounts and prices are stored with no currency of their own.
  const { currency } = shopSettings.get(desk)
  if (shop.currency !== currency && (hasStaff(desk) || hasItems(desk.db)))
    throw refuse('currency-fixed', { currency })
  return changeSetting(desk, shopSettings, shop)
}

export const shop = {
  commands: {
    /** What a page needs before it can show anything. */
    'shop.status': query('anyone', nothing, (desk) => ({
      shop: shopSettings.get(desk),
      isSetUp: hasStaff(desk) && !hubLink(desk)?.isArriving,
      /** It has joined a shop, and is still fetching it. */
      isArriving: hubLink(desk)?.isArriving ?? false,
      hasItems: hasItems(desk.db),
      actor: currentActor(desk),
      demo: demoStatus(desk),
    })),

    /** Open to anyone, once: until it has run there is nobody to sign in. */
    'shop.setUp': action(
      'anyone',
      z.object({
        shop: shopSettings.schema,
        taxes: z.array(taxInput).max(8).default([]),
        owner: memberInput.pick({ name: true, pin: true }).required(),
      }),
      async (desk, input) => {
        if (hasStaff(desk) || hubLink(desk)) throw refuse('already-set-up')
        saveShop(desk, input.shop)
        for (const tax of input.taxes) saveTax(desk, tax)
        session(desk).staff = (await saveMember(desk, { ...input.owner, role: 'owner', active: true })).id
        return null
      },
    ),

    'shop.save': action('owner', shopSettings.schema, saveShop),
  },
} satisfies Feature
