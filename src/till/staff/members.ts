import * as z from 'zod'
import { parseInput } from '../../desk/command.ts'
import type { Database } from '../../desk/database.ts'
import type { Desk } from '../../desk/desk.ts'
import { type EntryKind, record } from '../../desk/journal.ts'
import { newId } from '../../protocol/ids.ts'
import { refusals } from '../../refusal.ts'
import { hashPin, pinSchema } from './pins.ts'

const refuse = refusals({
  'pin-missing': 'Choose a PIN for this person.',
  'last-owner': 'The shop needs an owner. Make someone else an owner first.',
  'staff-name-taken': 'Someone is already called {name}. Add an initial to tell them apart.',
})

export const STAFF_TABLE = `
  CREATE TABLE staff (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    role TEXT NOT NULL,
    active INTEGER NOT NULL,
    pin TEXT NOT NULL,
    -- When they last stopped being an active owner.
    demoted_at INTEGER,
    tries INTEGER NOT NULL DEFAULT 0,
    locked_until INTEGER NOT NULL DEFAULT 0
  ) STRICT;`

export const memberInput = z.object({
  id: z.string().max(64).optional(),
  name: z.string().trim().min(1).max(40),
  role: z.enum(['cashier', 'manager', 'owner']),
  active: z.boolean().default(true),
  /** Left out to keep the one they have. */
  pin: pinSchema.optional(),
})

export type Member = Required<Omit<z.output<typeof memberInput>, 'pin'>>

export const STAFF_CHANGED: EntryKind<Member & { newPin: boolean }> = { kind: 'staff' }

export function listMembers(db: Database): Member[] {
  return sharedMembers(db).map(({ id, name, role, active }) => ({ id, name, role, active }))
}

const sharedMember = memberInput
  .required()
  .extend({ pin: z.string().max(200), demotedAt: z.int().nullable() })

type SharedMember = z.output<typeof sharedMember>

const isOwner = ({ role, active }: Member): boolean => active && role === 'owner'

/** As they travel between tills, with the hashes of their PINs. */
export function sharedMembers(db: Database): SharedMember[] {
  return db
    .all<Omit<SharedMember, 'active'> & { active: number }>(
      'SELECT id, name, role, active, pin, demoted_at AS demotedAt FROM staff ORDER BY rowid',
    )
    .map((row) => ({ ...row, active: row.active === 1 }))
}

export function storeMember(db: Database, given: unknown): void {
  const member = parseInput(sharedMember, given)
  db.run(
    `INSERT INTO staff (id, name, role, active, pin, demoted_at) VALUES (:id, :name, :role, :active, :pin, :demotedAt)
     ON CONFLICT DO UPDATE SET
       name = :name, role = :role, active = :active, pin = :pin, demoted_at = :demotedAt, tries = 0, locked_until = 0`,
    { ...member, active: Number(member.active) },
  )
}

/** Two offline tills can each demote a different one of two owners. The later demotion is then undone. */
export function keepAnOwner(desk: Desk): void {
  if (listMembers(desk.db).some(isOwner)) return
  const last = desk.db.get<Pick<Member, 'id' | 'name'>>(
    'SELECT id, name FROM staff ORDER BY demoted_at DESC, id',
  )
  if (!last) return
  desk.db.run(`UPDATE staff SET role = 'owner', active = 1 WHERE id = ?`, last.id)
  record(desk, STAFF_CHANGED, { ...last, role: 'owner', active: true, newPin: false })
  desk.changed('staff')
}

/** People leave by being made inactive, because the journal goes on naming them. */
export async function saveMember(
  desk: Desk,
  { pin, ...input }: z.output<typeof memberInput>,
): Promise<Member> {
  const { db } = desk
  const member = { ...input, id: input.id ?? newId(desk.random) }
  const others = listMembers(db).filter(({ id, active }) => active && id !== member.id)
  if (member.active && others.some(({ name }) => name === member.name))
    throw refuse('staff-name-taken', { name: member.name })
  if (![member, ...others].some(isOwner)) throw refuse('last-owner')

  const hash = pin
    ? await hashPin(desk, pin)
    : db.get<{ pin: string }>('SELECT pin FROM staff WHERE id = ?', member.id)?.pin
  if (!hash) throw refuse('pin-missing')
  const before = sharedMembers(db).find(({ id }) => id === member.id)
  const demotedAt = before && isOwner(before) && !isOwner(member) ? desk.now : (before?.demotedAt ?? null)
  storeMember(db, { ...member, pin: hash, demotedAt })
  record(desk, STAFF_CHANGED, { ...member, newPin: pin !== undefined })
  desk.changed('staff')
  return member
}
