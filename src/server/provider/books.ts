import type { Insertable } from 'kysely'
import { inSeconds } from '../../protocol/ids.ts'
import { type Draft, sign } from '../../protocol/token.ts'
import { attempt, Refusal } from '../../refusal.ts'
import type { Queries, Tables } from '../database/database.ts'
import { insertAll, type Row, Rows } from '../database/rows.ts'
import type { Identity } from './keys.ts'
import { Ledger } from './ledger.ts'
import type { Provider } from './provider.ts'

type NoticeType = 'postback' | 'chargeback' | 'release' | 'refund'

interface Notice {
  recipient: string
  original: string | null
  /** The shop whose webhook gets it too. */
  shop?: string
  sign(): Promise<string>
}

/** The provider's records during one transaction. Changes gather here, and `save` writes them in bulk. */
export class Books {
  readonly queries: Queries
  readonly identity: Identity
  /** In seconds. */
  readonly now: number
  readonly ledger: Ledger
  readonly shops: Rows<'shops'>
  readonly tills: Rows<'tills'>
  readonly accounts: Rows<'accounts'>
  readonly wallets: Rows<'wallets'>
  readonly links: Rows<'links'>
  readonly requests: Rows<'requests'>
  readonly declines: Rows<'declines'>
  readonly credits: Rows<'credits'>
  readonly partners: Rows<'partners'>
  readonly #movements: Insertable<Tables['movements']>[] = []
  readonly #notices: Notice[] = []

  constructor(queries: Queries, identity: Identity, now: number) {
    this.queries = queries
    this.identity = identity
    this.now = now
    this.ledger = new Ledger(queries, now)
    this.shops = new Rows(queries, 'shops')
    this.tills = new Rows(queries, 'tills')
    this.accounts = new Rows(queries, 'accounts')
    this.wallets = new Rows(queries, 'wallets')
    this.links = new Rows(queries, 'links')
    this.requests = new Rows(queries, 'requests')
    this.declines = new Rows(queries, 'declines')
    this.credits = new Rows(queries, 'credits')
    this.partners = new Rows(queries, 'partners')
  }

  /** Adds a line to a customer's statement. */
  state(movement: Omit<Insertable<Tables['movements']>, 'at'>): void {
    if (movement.amount > 0) this.#movements.push({ about: null, name: null, ...movement, at: this.now })
  }

  /** What every message about a proof says. */
  about(link: Row<'links'>, aud: string): Draft<'guarantee'> {
    return { iat: this.now, aud, proof: link.id, amount: link.amount, currency: this.identity.currency }
  }

  /** Leaves a signed message for the till or partner that it is addressed to. */
  notify<Type extends NoticeType>(
    type: Type,
    draft: Draft<Type> & { aud: string },
    { shop, original }: { shop?: Row<'shops'>; original?: string } = {},
  ): void {
    this.#notices.push({
      recipient: draft.aud,
      original: original ?? null,
      shop: shop?.webhook ? shop.id : undefined,
      sign: () => sign(type, draft, this.identity.signer),
    })
  }

  /** Call it before a query that must see the changes so far. */
  async save(): Promise<void> {
    const { queries, now } = this
    const { ledger, shops, tills, accounts, wallets, links, requests, declines, credits, partners } = this
    for (const rows of [
      ledger,
      shops,
      tills,
      accounts,
      wallets,
      links,
      requests,
      declines,
      credits,
      partners,
    ])
      await rows.save()
    await insertAll(queries, 'movements', this.#movements.splice(0))

    const signing = this.#notices.splice(0).map(async (notice) => ({ ...notice, token: await notice.sign() }))
    const signed = await Promise.all(signing)
    const notices = signed.map(({ recipient, token, original }) => ({ recipient, token, original }))
    const deliveries = signed.flatMap(({ shop, token }) =>
      shop ? { shop, token, attempts: 0, due: now } : [],
    )
    await insertAll(queries, 'notices', notices)
    await insertAll(queries, 'deliveries', deliveries)
  }
}

/**
 * A refusal is thrown only after the commit, because what was learnt on the way to it, such as a fork, must be
 * kept. So every rule refuses before it moves money. Any other error undoes everything.
 */
export async function inBooks<Value>(
  provider: Provider,
  work: (books: Books) => Promise<Value>,
): Promise<Value> {
  const outcome = await provider.database.write(async (queries) => {
    const books = new Books(queries, await provider.keys.identity(queries), inSeconds(provider.clock()))
    const result = await attempt(() => work(books))
    await books.save()
    return result
  })
  if (outcome instanceof Refusal) throw outcome
  return outcome
}

/** Tills choose their own ids, so each till's are kept apart. */
export function scoped(till: string, id: string): string {
  return `${till}/${id}`
}
