import type { Input } from '../../protocol/provider-api/client.ts'
import type { Outcome } from '../../protocol/provider-api/wallet-routes.ts'
import { hashOf, typeOf, verify } from '../../protocol/token.ts'
import { attempt, Refusal } from '../../refusal.ts'
import type { Queries } from '../database/database.ts'
import { type Row, Rows } from '../database/rows.ts'
import type { Books } from './books.ts'
import { deposit } from './cheques.ts'
import { isCredited } from './credits.ts'
import { type Entry, readEntry } from './entries.ts'
import { freeIfBarred } from './freeing.ts'
import { keyOf } from './keys.ts'
import { readMessage, verifyLink, witness } from './links.ts'
import { applyEntry } from './outbox.ts'
import { isWaiting, refuse } from './refuse.ts'

/** What is left to do inside the transaction, once the signatures have been checked outside it. */
type Step = (books: Books) => Promise<Outcome['state']>

export interface Upload {
  hash: string
  step: Step | Refusal
}

interface Readers {
  wallet: Row<'wallets'>
  wallets: Rows<'wallets'>
  tills: Rows<'tills'>
}

export async function verifyUploads(
  queries: Queries,
  wallet: Row<'wallets'>,
  { proofs, cheques, credits }: Input<'/wallets/sync'>,
): Promise<Upload[]> {
  const readers = { wallet, wallets: new Rows(queries, 'wallets'), tills: new Rows(queries, 'tills') }
  const uploads: Upload[] = []
  const add = async (token: string, check: () => Promise<Step>): Promise<void> =>
    void uploads.push({ hash: hashOf(token), step: await attempt(check) })

  for (const { proof, decline } of proofs) await add(proof, () => checkProof(readers, proof, decline))
  for (const cheque of cheques) await add(cheque, () => checkCheque(readers, cheque))
  for (const credit of credits) await add(credit, () => checkCredit(readers, credit))
  return uploads
}

export async function applyUploads(books: Books, uploads: readonly Upload[]): Promise<Outcome[]> {
  const outcomes: Outcome[] = []
  for (const { hash, step } of uploads) {
    const state = step instanceof Refusal ? step : await attempt(() => step(books))
    if (!(state instanceof Refusal)) outcomes.push({ hash, state })
    else outcomes.push({ hash, state: isWaiting(state) ? 'open' : 'refused', failure: state.toJSON() })
  }
  return outcomes
}

async function checkProof(
  { wallet, wallets, tills }: Readers,
  token: string,
  decline?: string,
): Promise<Step> {
  const proof = await verifyLink(wallets, 'proof', token)
  const { iss, aud } = proof.claims
  if ((await wallets.get(iss)).account !== wallet.account) throw refuse('wrong-recipient')
  // A decline that is not the payee's is worth nothing, and the proof stays as it is.
  const declined = decline ? await attempt(() => fromTill(tills, aud, 'decline', decline)) : undefined

  return async (books) => {
    const link = await witness(books, proof)
    if (declined && !(declined instanceof Refusal)) {
      await attempt(async () => applyEntry(books, await books.tills.get(aud), declined))
    }
    await freeIfBarred(books, link)
    return link.state === 'settled' && link.paid === 0 && link.amount > 0 ? 'freed' : link.state
  }
}

async function checkCheque({ wallet, wallets }: Readers, token: string): Promise<Step> {
  const cheque = await verifyLink(wallets, 'cheque', token)
  return async (books) => (await deposit(books, wallet, cheque)).state
}

async function checkCredit({ tills }: Readers, token: string): Promise<Step> {
  const credit = typeOf(token) === 'refund' ? readMessage('refund', token) : readMessage('top-up', token)
  const { claims } = credit
  const entry = await attempt(() =>
    fromTill(tills, claims.iss, 'proof' in claims ? 'refund' : 'top-up', token),
  )

  return async (books) => {
    // The refund of a brokered proof comes from the broker, whose till may be a stranger here.
    if ('proof' in claims && (await books.links.find(claims.proof))?.broker) {
      return (await isCredited(books, credit)) ? 'settled' : 'open'
    }
    if (entry instanceof Refusal) throw entry
    await applyEntry(books, await books.tills.get(claims.iss), entry)
    return 'settled'
  }
}

async function fromTill(
  tills: Rows<'tills'>,
  id: string,
  kind: 'decline' | 'top-up' | 'refund',
  token: string,
): Promise<Entry> {
  const till = await tills.find(id)
  if (!till) throw refuse('till-unknown')
  await verify(kind, token, keyOf(till))
  return readEntry(id, { kind, token })
}
