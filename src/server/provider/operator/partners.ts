import type { Amount } from '../../../money/amount.ts'
import { newId } from '../../../protocol/ids.ts'
import { describeProvider, providerUrl } from '../../../protocol/provider-api/client.ts'
import { attempt } from '../../../refusal.ts'
import type { Row } from '../../database/rows.ts'
import { inBooks } from '../books.ts'
import { catchUpWith } from '../home.ts'
import { balanceOf } from '../ledger.ts'
import type { Provider } from '../provider.ts'
import { checked, checkEncrypted, named } from './checks.ts'
import { refuse } from './refuse.ts'

interface PartnerSummary extends Pick<Row<'partners'>, 'id' | 'name' | 'url' | 'mutual'> {
  /** What is left of the money that it has paid in, and what is set aside from that. */
  prefund: Amount
  held: Amount
  /** What this provider's customers have spent through it. */
  spent: Amount
}

export interface Partners {
  /** Pins the keys of the provider at that address. Adding it again only changes its address and name. */
  add(address: string): Promise<{ id: string; name: string }>
  list(): Promise<PartnerSummary[]>
  /** Records money that the partner has paid in advance, and gives its new prefund. */
  prefund(partner: string, amount: Amount): Promise<Amount>
}

export function partnersOf(provider: Provider): Partners {
  return {
    add: (address) => addPartner(provider, providerUrl(address)),
    list: () =>
      provider.database.read
        .selectFrom('partners')
        .select(['id', 'name', 'url', 'mutual'])
        .select(balanceOf('prefund', 'partners.id').as('prefund'))
        .select(balanceOf('held', 'partners.id').as('held'))
        .select(balanceOf('broker', 'partners.id').as('spent'))
        .orderBy('name')
        .execute(),
    prefund: (typed, amount) =>
      inBooks(provider, async ({ partners, ledger }) => {
        const { id } = await named(partners, 'partner', typed)
        await ledger.move(`prefund ${newId(provider.random)}`, 'operator', `prefund:${id}`, checked(amount))
        return ledger.balance(`prefund:${id}`)
      }),
  }
}

async function addPartner(provider: Provider, url: string): Promise<{ id: string; name: string }> {
  checkEncrypted(new URL(url))
  const { info, ring } = await describeProvider(provider.send, url)
  const { id, currency } = info
  if (id === provider.id) throw refuse('partner-self')
  if (currency !== provider.currency) throw refuse('partner-currency', { currency })

  const name = info.name.replace(/\p{Cc}/gu, ' ')
  await inBooks(provider, async ({ partners }) => {
    const known = await partners.find(id)
    if (known) partners.change(known, { name, url })
    else partners.add({ id, name, url, ring: JSON.stringify(ring), mutual: 0, noticed: 0 })
  })
  // Refused until the partner has added this provider too. Then this one call tells both sides.
  await attempt(() => catchUpWith(provider, id))
  return { id, name }
}
