import { sha256 } from '@noble/hashes/sha2.js'
import { concatBytes } from '@noble/hashes/utils.js'
import { base32nopad, base64urlnopad, utf8 } from '@scure/base'
import { deflateSync, inflateSync } from 'fflate'
import { refuse } from '../refuse.ts'
import { DICTIONARY } from './dictionary.ts'

const PREFIX = 'CS1'
const SIGNATURE_BYTES = 64
const CHECK_BYTES = 3
const MAX_MESSAGES = 40
const MAX_INFLATED_BYTES = 300_000

export const MAX_CODE_LENGTH = 72_000

const dictionary = utf8.decode(DICTIONARY)

/** Tells a misread or cut-off code from a forged one. It gives no security. */
const checkOf = (bytes: Uint8Array): Uint8Array => sha256(bytes).subarray(0, CHECK_BYTES)

/** Messages as one code of upper-case letters and digits, which survives any scanner and keyboard layout. */
export function pack(tokens: readonly string[]): string {
  const parts = tokens.map((token) => token.split('.').map((part) => base64urlnopad.decode(part)))
  const text = parts.flatMap((part) => part.slice(0, 2).map((json) => utf8.encode(json))).join('\n')
  const body = concatBytes(
    Uint8Array.of(tokens.length),
    ...parts.flatMap((part) => part.slice(2)),
    deflateSync(utf8.decode(text), { level: 9, dictionary }),
  )
  return PREFIX + base32nopad.encode(concatBytes(checkOf(body), body))
}

/** A link that a plain camera or an NFC tap opens. The code is in the fragment, which no server sees. */
export function toLink(walletUrl: string, code: string): string {
  return `${walletUrl}#${code}`
}

/** The code inside scanned or pasted text, be it a link or wrapped over lines. */
export function codeIn(text: string): string {
  return text
    .slice(text.lastIndexOf('#') + 1)
    .replace(/\s/g, '')
    .toUpperCase()
}

/** Long enough that no barcode or short code is taken for one. */
export function isCode(text: string): boolean {
  return /^CS\d[A-Z0-9]{30}/.test(codeIn(text))
}

export function unpack(text: string): string[] {
  if (text.length > 2 * MAX_CODE_LENGTH) throw refuse('code-too-large')
  if (!isCode(text)) throw refuse('code-unknown')
  const code = codeIn(text)
  if (code.length > MAX_CODE_LENGTH) throw refuse('code-too-large')
  if (!code.startsWith(PREFIX)) throw refuse('code-too-new')

  const letters = code.slice(PREFIX.length)
  const body = checkedBody(letters) ?? checkedBody(swapYAndZ(letters))
  if (!body) throw refuse('code-damaged')
  const count = body[0] ?? 0
  if (count > MAX_MESSAGES) throw refuse('code-too-large')
  const signatureAt = (index: number): number => 1 + index * SIGNATURE_BYTES
  const lines = inflate(body.subarray(signatureAt(count))).split('\n')
  if (lines.length !== 2 * count) throw refuse('code-damaged')

  return Array.from({ length: count }, (_, index) => {
    const json = lines.slice(2 * index, 2 * index + 2).map((line) => utf8.decode(line))
    const signature = body.subarray(signatureAt(index), signatureAt(index + 1))
    return [...json, signature].map((part) => base64urlnopad.encode(part)).join('.')
  })
}

function checkedBody(letters: string): Uint8Array | undefined {
  try {
    const bytes = base32nopad.decode(letters)
    const body = bytes.subarray(CHECK_BYTES)
    return checkOf(body).every((byte, index) => byte === bytes[index]) ? body : undefined
  } catch {
    return undefined
  }
}

/** What a US scanner does on a German layout. Nothing but the checksum gives it away. */
function swapYAndZ(letters: string): string {
  return letters.replace(/[YZ]/g, (letter) => (letter === 'Y' ? 'Z' : 'Y'))
}

// Given a buffer, fflate never grows it, however much the data would expand.
const out = new Uint8Array(MAX_INFLATED_BYTES + 1)

function inflate(deflated: Uint8Array): string {
  const bytes = undamaged(() => inflateSync(deflated, { dictionary, out }))
  if (bytes.length > MAX_INFLATED_BYTES) throw refuse('code-too-large')
  return undamaged(() => utf8.encode(bytes))
}

function undamaged<Value>(decode: () => Value): Value {
  try {
    return decode()
  } catch {
    throw refuse('code-damaged')
  }
}
