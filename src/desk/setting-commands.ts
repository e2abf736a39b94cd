import type * as z from 'zod'
import { action, type Command, nothing, query } from './command.ts'
import type { Desk } from './desk.ts'
import { type EntryKind, record } from './journal.ts'
import type { Role } from './roles.ts'
import type { Setting } from './settings.ts'

export const SETTING_CHANGED: EntryKind<{ name: string; value: unknown }> = { kind: 'setting' }

export function readSetting<Schema extends z.ZodType>(
  role: Role,
  setting: Setting<Schema>,
): Command<typeof nothing, z.output<Schema>> {
  return query(role, nothing, (desk) => setting.get(desk))
}

/** The journal keeps who changed it, and to what. */
export function changeSetting<Schema extends z.ZodType>(
  desk: Desk,
  setting: Setting<Schema>,
  value: z.input<Schema>,
): null {
  setting.set(desk, value)
  record(desk, SETTING_CHANGED, { name: setting.name, value })
  desk.changed('settings', 'order')
  return null
}

export function saveSetting<Schema extends z.ZodType>(
  role: Role,
  setting: Setting<Schema>,
): Command<Schema, null> {
  return action(role, setting.schema, (desk, value) => changeSetting(desk, setting, value as z.input<Schema>))
}
