import type * as z from 'zod'
import { recent } from '../recent.ts'
import type { Desk } from './desk.ts'

export const SETTINGS_TABLE = `
  CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;`

export interface Setting<Schema extends z.ZodType> {
  name: string
  schema: Schema
  get(desk: Pick<Desk, 'db'>): z.output<Schema>
  set(desk: Pick<Desk, 'db'>, value: z.input<Schema>): void
}

/** A small named value. Until it is set it reads as `{}` would, so the schema's defaults apply. */
export function setting<Schema extends z.ZodType>(name: string, schema: Schema): Setting<Schema> {
  // A sale reads its settings dozens of times. The stored text is always asked for, and parsed when it is new.
  const parsed = recent<z.output<Schema>>(1)
  return {
    name,
    schema,
    get({ db }) {
      const text = db.get<{ value: string }>('SELECT value FROM settings WHERE name = ?', name)?.value ?? '{}'
      return parsed(text, () => frozen(schema.parse(JSON.parse(text))))
    },
    set({ db }, value) {
      db.insert('settings', { name, value: JSON.stringify(schema.parse(value)) }, 'REPLACE')
    },
  }
}

/** Every reader is handed the same value, so none may change it. */
function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value) Object.values(value).forEach(frozen)
  return Object.freeze(value)
}
