import type { Desk } from '../../desk/desk.ts'
import { keyId } from '../../protocol/keys.ts'
import type { Claims, WalletCertificate } from '../../protocol/messages/types.ts'
import { hashOf, isSignedBy, ofType, read } from '../../protocol/token.ts'
import { followKeys, type Keyring, verifyCertificate, verifyFromProvider } from '../../protocol/trust.ts'
import { attempt, Refusal } from '../../refusal.ts'
import { findProvider, type Provider } from './providers.ts'
import { refuse } from './refuse.ts'

/** A proof that a real wallet made out to this till. Whether to take it is another question. */
export interface Authentic {
  hash: string
  proof: Claims<'proof'>
  certificate: WalletCertificate
  /** Where it will be claimed: the wallet's own provider, or the broker that guaranteed it. */
  provider: Provider
  tokens: { proof: string; certificate: string; guarantee?: string }
}

/** A provider's pinned keys, and those in the envelope that follow on from them. */
export function ringWith(provider: Provider, tokens: readonly string[]): Promise<Keyring> {
  return followKeys(provider.ring, ofType('key', tokens))
}

export async function authenticate(desk: Desk, bundle: readonly string[]): Promise<Authentic> {
  const [proofToken] = ofType('proof', bundle)
  const [certificateToken] = ofType('certificate', bundle)
  if (!proofToken || !certificateToken) throw refuse('proof-incomplete')
  const tokens = {
    proof: proofToken,
    certificate: certificateToken,
    guarantee: ofType('guarantee', bundle)[0],
  }

  const proof = read('proof', tokens.proof)
  const claimed = read('certificate', tokens.certificate)
  if (claimed.role !== 'wallet' || proof.iss !== keyId(claimed.cnf.jwk)) throw refuse('proof-forged')

  const given = { hash: hashOf(tokens.proof), proof, certificate: claimed, tokens }
  const [isWhole, vouched] = await Promise.all([
    isSignedBy(tokens.proof, claimed.cnf.jwk),
    attempt(() => vouchedFor(desk, given, bundle)),
  ])
  if (!isWhole) throw refuse('proof-altered')
  if (vouched instanceof Refusal)
    throw ['certificate-forged', 'code-altered'].includes(vouched.code) ? refuse('proof-forged') : vouched
  if (proof.aud !== desk.signer.id) throw refuse('proof-other-till')
  return vouched
}

/** A guarantee names the proof, so it vouches for the wallet even where its own provider is a stranger. */
async function vouchedFor(
  { db }: Desk,
  given: Omit<Authentic, 'provider'>,
  bundle: readonly string[],
): Promise<Authentic> {
  const { hash, proof, certificate, tokens } = given
  const provider = findProvider(
    db,
    (tokens.guarantee ? read('guarantee', tokens.guarantee) : certificate).iss,
  )
  if (!provider) throw refuse('proof-unknown-provider')
  const ring = await ringWith(provider, bundle)
  if (!tokens.guarantee) {
    const { exp } = await verifyCertificate(tokens.certificate, ring)
    return { ...given, provider, certificate: { ...certificate, exp } }
  }
  const guarantee = await verifyFromProvider('guarantee', tokens.guarantee, ring)
  const agrees = guarantee.amount === proof.amount && guarantee.currency === proof.currency
  if (guarantee.proof !== hash || guarantee.aud !== proof.aud || !agrees) throw refuse('proof-forged')
  return { ...given, provider }
}
