import { type Refusal, refusals } from '../../refusal.ts'

export const refuse = refusals({
  'caller-unknown': 'The provider does not know this {role}. Add the provider again.',
  'pairing-code-unknown': 'That pairing code is wrong, used or too old. Ask the provider for a new one.',
  'pairing-conflict': 'This till already belongs to another shop at this provider.',
  'till-revoked': 'The provider has blocked this till. Ask the provider why.',
  'till-unknown': 'This provider does not work with that shop. Pay another way.',
  'entry-invalid': 'The provider cannot read this entry. The till and the server may need updating.',
  'held-for-review': 'Held for review, because the provider has blocked this till. Ask the provider.',
  'rejected-in-review': 'The provider reviewed this and turned it down. Ask the provider why.',

  'wallet-unknown': 'This provider does not know that wallet.',
  'wallet-revoked': 'This wallet has been blocked. Pay another way, and ask the provider why.',
  'wallet-conflict': 'This wallet or its recovery code already belongs to another account.',
  'recovery-unknown': 'No wallet has that recovery code. Check it and try again.',
  'recovery-blocked': 'That wallet has been blocked and cannot be recovered. Ask the provider.',
  'wrong-currency': 'This provider works only in {currency}.',
  'wrong-recipient': 'That was meant for someone else.',

  'no-funds': 'There is not enough in the wallet. Top it up, or pay another way.',
  'proof-barred': 'That payment was declined or its sale was closed, so it cannot be taken.',
  'proof-conflict': 'That payment has already been taken, or is going through another provider.',
  'request-conflict': 'That payment request was already closed with another outcome.',
  'credit-conflict': 'Another top-up or refund already has this id.',
  'top-up-over-cap':
    'The shop owes the provider too much for top-ups. This one clears once the shop pays in.',
  'refund-early': 'This refund waits until its payment has been settled.',
  'refund-too-large': 'That refund is more than is left of its payment.',
  'cheque-unfunded': 'The payer’s wallet cannot cover this. Ask them to pay another way.',
  'mailbox-full': 'The shop has too many unanswered messages. Show the code to the till instead.',

  'broker-unknown': 'This wallet’s provider does not work with the shop’s. Pay another way.',
  'broker-unreachable': 'The shop’s provider cannot be reached. Try again.',
  'broker-unfunded': 'The shop’s provider cannot take payments from this wallet’s now. Pay another way.',
  'broker-offline': 'A payment through another provider cannot use the offline allowance.',
})

const WAITING = new Set(['held-for-review', 'top-up-over-cap', 'refund-early'])

/** Whether the same thing may succeed when it is sent again later. */
export function isWaiting({ code }: Refusal): boolean {
  return WAITING.has(code)
}
