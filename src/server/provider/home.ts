import { sql } from 'kysely'
import { inSeconds } from '../../protocol/ids.ts'
import { callProvider, describeProvider, type Output } from '../../protocol/provider-api/client.ts'
import type { Claims } from '../../protocol/messages/types.ts'
import { generationOf, sign, typeOf } from '../../protocol/token.ts'
import { type Keyring, verifyFromProvider } from '../../protocol/trust.ts'
import { attempt, Refusal } from '../../refusal.ts'
import { type Row, Rows } from '../database/rows.ts'
import { type Books, inBooks } from './books.ts'
import { creditId } from './credits.ts'
import { free } from './freeing.ts'
import { readMessage } from './links.ts'
import { followPartner, markMutual, ringOf } from './partners.ts'
import type { Provider } from './provider.ts'
import { refuse } from './refuse.ts'

type Partner = Row<'partners'>

interface Notice {
  position: number
  type: 'postback' | 'release' | 'refund'
  claims: Claims<'release'>
  original: string | null
}

/**
 * The home provider's side: turns funds that it holds into a broker's guarantee. Short of the broker's signed
 * release, no failure frees them, because an earlier call may have been guaranteed and its reply lost.
 */
export async function askBroker(provider: Provider, link: Row<'links'>, broker: string): Promise<string> {
  const answer = await attempt(() => sendHold(provider, link, broker))
  if (answer instanceof Refusal) throw refuse('broker-unreachable')
  return inBooks(provider, async (books) => {
    const latest = await books.links.get(link.id)
    if ('failure' in answer) {
      await free(books, latest)
      throw new Refusal(answer.failure)
    }
    if (latest.state === 'freed') throw refuse('proof-barred')
    books.links.change(latest, { guarantee: latest.guarantee ?? answer.guarantee })
    return answer.guarantee
  })
}

async function sendHold(
  provider: Provider,
  link: Row<'links'>,
  broker: string,
): Promise<Output<'/brokers/guarantee'>> {
  const { database, send, clock, currency } = provider
  const partner = await new Rows(database.read, 'partners').get(broker)
  const { signer, keys } = await provider.keys.identity(database.read)
  const terms = { iat: inSeconds(clock()), aud: broker, proof: link.id, amount: link.amount, currency }
  const input = { hold: await sign('hold', terms, signer), proof: link.token, keys }
  const answer = await callProvider({ send, clock, signer }, partner, '/brokers/guarantee', input)

  const [type, token] =
    'guarantee' in answer
      ? (['guarantee', answer.guarantee] as const)
      : (['release', answer.release] as const)
  let ring = ringOf(partner)
  if (!ring.keys[generationOf(token)]) {
    ring = await followPartner(provider, partner, (await describeProvider(send, partner.url)).info.keys)
  }
  const { proof, aud } = await verifyFromProvider(type, token, ring)
  if (proof !== link.id || aud !== (type === 'release' ? provider.id : link.payee))
    throw refuse('wrong-recipient')
  return answer
}

/** Asks again about holds that the broker never answered, and reads what became of the rest. */
export async function catchUpWith(provider: Provider, broker: string): Promise<void> {
  while (await readNotices(provider, broker));
  const unanswered = await provider.database.read
    .selectFrom('links')
    .selectAll()
    .where(sql<boolean>`state = 'held' and guarantee is null`)
    .where('broker', '=', broker)
    .limit(100)
    .execute()
  for (const link of unanswered) {
    const answer = await attempt(() => askBroker(provider, link, broker))
    if (answer instanceof Refusal && answer.code === 'broker-unreachable') throw answer
  }
}

/** True while there are more. */
async function readNotices(provider: Provider, broker: string): Promise<boolean> {
  const { database, send, clock } = provider
  const partner = await new Rows(database.read, 'partners').get(broker)
  const { signer, keys } = await provider.keys.identity(database.read)
  const page = await callProvider({ send, clock, signer }, partner, '/brokers/notices', {
    after: partner.noticed,
    keys,
  })
  await markMutual(provider, partner)
  const ring = await followPartner(provider, partner, page.keys)
  const fresh = page.notices.filter(({ position }) => position > partner.noticed)
  if (fresh.length === 0) return false

  const notices = await Promise.all(fresh.map((notice) => verifyNotice(notice, ring)))
  await inBooks(provider, async (books) => {
    const latest = await books.partners.get(broker)
    for (const notice of notices) {
      await applyNotice(books, latest, notice)
      books.partners.change(latest, { noticed: Math.max(latest.noticed, notice.position) })
    }
  })
  return page.more
}

async function verifyNotice(
  { position, token, original }: Output<'/brokers/notices'>['notices'][number],
  ring: Keyring,
): Promise<Notice> {
  const given = typeOf(token)
  const type = given === 'postback' || given === 'refund' ? given : 'release'
  return { position, type, claims: await verifyFromProvider(type, token, ring), original }
}

/** Does nothing the second time, since another instance may have read the same page. */
async function applyNotice(books: Books, broker: Partner, { type, claims, original }: Notice): Promise<void> {
  const link = await books.links.find(claims.proof)
  if (link?.broker !== broker.id || claims.aud !== books.identity.id) return
  const { account } = await books.wallets.get(link.wallet)

  if (type === 'release') await free(books, link)
  if (type === 'postback' && link.state === 'held') {
    await books.ledger.move(`claim ${link.id}`, `held:${account}`, `broker:${broker.id}`, link.amount)
    books.links.change(link, { state: 'settled', paid: link.amount })
    books.state({ account, kind: 'payment', about: link.id, amount: link.amount })
  }
  if (type === 'refund' && original) {
    const refund = readMessage('refund', original)
    const [id, { amount }] = [creditId(refund), claims]
    if ((await books.credits.find(id)) || amount > link.paid - link.refunded) return
    books.credits.add({ id, hash: refund.hash })
    await books.ledger.move(`refund ${id}`, `broker:${broker.id}`, `available:${account}`, amount)
    books.links.change(link, { refunded: link.refunded + amount })
    books.state({ account, kind: 'refund', about: refund.hash, amount })
  }
}
