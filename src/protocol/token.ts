import { CompactSign, compactVerify, decodeJwt, decodeProtectedHeader, importJWK } from 'jose'
import { recent } from '../recent.ts'
import { digest } from './ids.ts'
import { keyId, type PublicKey, type Signer } from './keys.ts'
import { MAX_TOKEN_LENGTH } from './messages/fields.ts'
import { type Claims, MESSAGES, type MessageType } from './messages/types.ts'
import { refuse } from './refuse.ts'

const VERSION = 1
const ALGORITHM = 'ES256'

const typOf = (type: MessageType): string => `cs-${type}+jwt`
const TYPES = new Map(Object.keys(MESSAGES).map((type) => [typOf(type as MessageType), type as MessageType]))

type WithoutIssuer<Given> = Given extends unknown ? Omit<Given, 'iss'> : never
export type Draft<Type extends MessageType> = WithoutIssuer<Claims<Type>>

export async function sign<Type extends MessageType>(
  type: Type,
  draft: Draft<Type>,
  signer: Signer,
): Promise<string> {
  const claims = { v: VERSION, ...MESSAGES[type].parse({ ...draft, iss: signer.id }) }
  const kid = signer.generation === undefined ? {} : { kid: String(signer.generation) }
  return new CompactSign(new TextEncoder().encode(JSON.stringify(claims)))
    .setProtectedHeader({ alg: ALGORITHM, typ: typOf(type), ...kid })
    .sign(signer.privateKey)
}

/**
 * What names a message. It leaves the signature out, because anyone can turn one valid ECDSA signature into
 * a second, and the same proof must not get a second name.
 */
export function hashOf(token: string): string {
  return digest(token.slice(0, token.lastIndexOf('.')))
}

// There are only a few headers, and each message is asked for its type many times.
const headers = recent<{ typ?: string; kid?: string }>(32)

function headerOf(token: string): { typ?: string; kid?: string } {
  const [header = '', ...rest] = token.split('.')
  try {
    return headers(`${header} ${rest.length}`, () => decodeProtectedHeader(token))
  } catch {
    throw refuse('code-damaged')
  }
}

/** Undefined for a type that a later version added. */
export function typeOf(token: string): MessageType | undefined {
  return TYPES.get(headerOf(token).typ ?? '')
}

export function generationOf(token: string): number {
  return Number(headerOf(token).kid ?? 0)
}

export function ofType(type: MessageType, tokens: readonly string[]): string[] {
  return tokens.filter((token) => typeOf(token) === type)
}

/** What a message says, with no check of who said it. */
export function read<Type extends MessageType>(type: Type, token: string): Claims<Type> {
  if (token.length > MAX_TOKEN_LENGTH) throw refuse('code-too-large')
  if (typeOf(token) !== type) throw refuse('code-unexpected')
  const payload = payloadOf(token)
  if (typeof payload.v === 'number' && payload.v > VERSION) throw refuse('code-too-new')
  const parsed = MESSAGES[type].safeParse(payload)
  if (payload.v !== VERSION || !parsed.success) throw refuse('code-altered')
  return parsed.data as Claims<Type>
}

function payloadOf(token: string): Record<string, unknown> {
  try {
    return decodeJwt(token)
  } catch {
    throw refuse('code-damaged')
  }
}

export async function isSignedBy(token: string, key: PublicKey): Promise<boolean> {
  try {
    await compactVerify(token, await imported(key), { algorithms: [ALGORITHM] })
    return true
  } catch {
    return false
  }
}

/**
 * What a till or wallet said, checked against its key. Times are left to the caller, who knows how far its
 * own clock can be trusted.
 */
export async function verify<Type extends MessageType>(
  type: Type,
  token: string,
  key: PublicKey,
): Promise<Claims<Type>> {
  const claims = read(type, token)
  if (claims.iss !== keyId(key) || !(await isSignedBy(token, key))) throw refuse('code-altered')
  return claims
}

// Importing a key costs more than checking a signature with it.
const keys = recent<Promise<CryptoKey>>(1000)

function imported(key: PublicKey): Promise<CryptoKey> {
  return keys(key.x + key.y, () => importJWK(key, ALGORITHM))
}
