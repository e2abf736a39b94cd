import * as z from 'zod'
import { action, byId, errand, nothing, query } from '../../desk/command.ts'
import type { Feature } from '../../desk/feature.ts'
import { record } from '../../desk/journal.ts'
import { BANK_CODE, CODE_TABLES } from '../../methods/bank-qr/codes.ts'
import { removeUpload, takeUpload } from '../uploads/uploads.ts'
import { accountCommands } from './account-commands.ts'
import { CREDIT_TABLE, unknownCredit } from './credits.ts'
import { ALLOWANCE, MATCH, UNMATCH } from './entries.ts'
import { matchStatements, summaryOf } from './match.ts'
import { readStatements } from './read.ts'
import { owedRefunds, payRefund, REFUND_WAYS } from './refunds.ts'
import { refuse } from './refuse.ts'
import { review } from './review.ts'
import { recordMatch, settle, standingOf, standingsNear } from './standing.ts'

const id = z.string().min(1).max(64)
const credits = z.array(id).max(10_000)

export const reconcile = {
  commands: {
    ...accountCommands,

    'bank.review': query('manager', nothing, (desk) => ({ ...review(desk.db), refunds: owedRefunds(desk) })),

    'bank.read': errand(
      'manager',
      z.object({
        upload: id,
        dates: z.enum(['dmy', 'mdy']).optional(),
        decimal: z.enum(['dot', 'comma']).optional(),
      }),
      async (till, input) => {
        const upload = takeUpload(till, input.upload)
        const statements = await readStatements(upload.path, input).finally(() => removeUpload(upload))
        return till.conclude((desk) => summaryOf(matchStatements(desk, statements)))
      },
    ),

    'bank.candidates': query('manager', byId, ({ db }, input) => {
      const credit = unknownCredit(db, input.id)
      return credit ? standingsNear(db, credit) : []
    }),

    /** A person's word that each credit is for that code. */
    'bank.match': action(
      'manager',
      z.object({ pairs: z.array(z.object({ credit: id, reference: id })).max(10_000) }),
      (desk, { pairs }) => {
        for (const { credit, reference } of pairs) {
          const found = unknownCredit(desk.db, credit)
          if (!found || !standingOf(desk.db, reference)) throw refuse('bank-changed')
          recordMatch(desk, { credit, reference, amount: found.amount, day: found.day, byHand: true })
        }
        return null
      },
    ),

    /** Only a person's match can be undone. One by reference is the bank's word. */
    'bank.unmatch': action('manager', z.object({ credits }), (desk, input) => {
      for (const credit of input.credits) {
        const sql = 'SELECT reference FROM bank_matches WHERE credit = ? AND by_hand'
        const match = desk.db.get<{ reference: string }>(sql, credit)
        if (!match) throw refuse('bank-changed')
        record(desk, UNMATCH, { credit })
        settle(desk, match.reference)
      }
      return null
    }),

    /** For money that has nothing to do with a bank code. */
    'bank.setAside': action('manager', z.object({ credits, aside: z.boolean() }), (desk, input) => {
      for (const credit of input.credits)
        desk.db.run('UPDATE bank_credits SET set_aside = ? WHERE id = ?', Number(input.aside), credit)
      desk.changed('sales')
      return null
    }),

    /** Writes off what is missing, or notes that a surplus went back. It names the difference on screen. */
    'bank.close': action('manager', z.object({ reference: id, difference: z.int() }), (desk, input) => {
      const { reference, difference } = input
      const standing = standingOf(desk.db, reference)
      if (standing?.difference !== difference || ['paid', 'written-off'].includes(standing.state))
        throw refuse('bank-changed')
      if (difference < 0 && owedRefunds(desk).some(({ code }) => code.reference === reference))
        throw refuse('bank-refund-first')
      const reason = difference < 0 ? 'written-off' : 'given-back'
      const earlier = desk.db.number('SELECT count(*) FROM bank_allowances WHERE reference = ?', reference)
      record(desk, ALLOWANCE, { reference, id: `${reason} ${earlier}`, reason, amount: Math.abs(difference) })
      settle(desk, reference)
      return null
    }),

    'bank.payRefund': action('manager', byId.extend({ way: z.enum(REFUND_WAYS) }), (desk, input) => {
      payRefund(desk, input.id, input.way)
      return null
    }),
  },
  entries: [BANK_CODE, MATCH, UNMATCH, ALLOWANCE],
  books: ['bank_codes', 'bank_matches', 'bank_allowances'],
  migrations: { 1: CODE_TABLES + CREDIT_TABLE },
} satisfies Feature
