import type { Input, Output } from '../../protocol/provider-api/client.ts'
import { sign } from '../../protocol/token.ts'
import { type Keyring, verifyFromProvider } from '../../protocol/trust.ts'
import { attempt, Refusal } from '../../refusal.ts'
import type { Row } from '../database/rows.ts'
import { type Books, inBooks } from './books.ts'
import { free, freeIfBarred } from './freeing.ts'
import { checkPayee } from './guarantees.ts'
import { checkCurrency, newLink, readMessage } from './links.ts'
import { noticesAfter } from './notices.ts'
import type { Provider } from './provider.ts'
import { refuse } from './refuse.ts'

/**
 * The broker's side. It need not know the wallet: the home provider answers for the proof with its hold.
 * A "no" is recorded like a "yes", so that a call delayed on the way cannot undo the release that home acted on.
 */
export async function guaranteeForPartner(
  provider: Provider,
  home: Keyring,
  input: Input<'/brokers/guarantee'>,
): Promise<Output<'/brokers/guarantee'>> {
  const hold = await verifyFromProvider('hold', input.hold, home)
  const proof = readMessage('proof', input.proof)
  const { amount, currency, offline } = proof.claims
  const isForProof = hold.proof === proof.hash && hold.amount === amount && hold.currency === currency
  if (hold.aud !== provider.id || !isForProof) throw refuse('wrong-recipient')
  if (offline) throw refuse('broker-offline')

  return inBooks(provider, async (books) => {
    checkCurrency(books, hold)
    const link =
      (await books.links.find(proof.hash)) ?? books.links.add({ ...newLink(proof, books.now), home: home.id })
    const guarantee = await attempt(() => guaranteeFromPrefund(books, link, home.id))
    if (!(guarantee instanceof Refusal)) return { guarantee }
    if (link.home === home.id) await free(books, link)
    const release = await sign('release', books.about(link, home.id), books.identity.signer)
    return { release, failure: guarantee.toJSON() }
  })
}

async function guaranteeFromPrefund(books: Books, link: Row<'links'>, home: string): Promise<string> {
  if (link.home !== home) throw refuse('proof-conflict')
  await freeIfBarred(books, link)
  if (link.state === 'freed') throw refuse('proof-barred')
  if (link.guarantee) return link.guarantee
  await checkPayee(books, link)
  if ((await books.ledger.balance(`prefund:${home}`)) < link.amount) throw refuse('broker-unfunded')

  await books.ledger.move(`hold ${link.id}`, `prefund:${home}`, `held:${home}`, link.amount)
  const guarantee = await sign('guarantee', books.about(link, link.payee), books.identity.signer)
  books.links.change(link, { state: 'held', guarantee })
  return guarantee
}

export async function noticesForPartner(
  { database, keys }: Provider,
  home: Keyring,
  { after }: Input<'/brokers/notices'>,
): Promise<Output<'/brokers/notices'>> {
  const page = await noticesAfter(database.read, home.id, after)
  // Read after the notices, so that these keys cover all of them.
  return { ...page, keys: (await keys.identity(database.read)).keys }
}
