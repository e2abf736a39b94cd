import Sqlite from 'better-sqlite3'

type Value = string | number | bigint | Uint8Array | null

/** Values for `?`, or one object for `:names`. */
type Bindings = Value[] | [Record<string, Value>]

/**
 * SQLite plans a statement again at every run if its planner has looked at a bound value, which often costs ten
 * times the run. A plus changes no value, and hides it. So a partial index needs its condition spelt out.
 */
export function plannedOnce(sql: string): string {
  return sql.replace(/--.*|'[^']*'|"[^"]*"|(\?|:[a-z]\w*)/gi, (text, parameter) =>
    parameter ? `+${text}` : text,
  )
}

/** One SQLite connection that prepares each statement once. */
export class Database {
  readonly sqlite: Sqlite.Database
  readonly #statements = new Map<string, Sqlite.Statement>()

  constructor(file: string, options?: Sqlite.Options) {
    this.sqlite = new Sqlite(file, options)
  }

  get<Row>(sql: string, ...bindings: Bindings): Row | undefined {
    return this.#prepared(sql).get(...bindings) as Row | undefined
  }

  all<Row>(sql: string, ...bindings: Bindings): Row[] {
    return this.#prepared(sql).all(...bindings) as Row[]
  }

  /** The first column of the first row as a number, or 0 where there is none: for counts and sums. */
  number(sql: string, ...bindings: Bindings): number {
    return Number(Object.values(this.get<object>(sql, ...bindings) ?? {})[0] ?? 0)
  }

  /** Answers with the number of rows changed. */
  run(sql: string, ...bindings: Bindings): number {
    return this.#prepared(sql).run(...bindings).changes
  }

  /** The table's name and the row's keys come from the code, never from a person. */
  insert(table: string, row: Record<string, Value | undefined>, verb: 'INSERT' | 'REPLACE' = 'INSERT'): void {
    const columns = Object.keys(row)
    const sql = `${verb} INTO ${table} (${columns.join(', ')}) VALUES (${columns.map(() => '?').join(', ')})`
    this.run(sql, ...Object.values(row).map((value) => value ?? null))
  }

  close(): void {
    this.sqlite.close()
  }

  #prepared(sql: string): Sqlite.Statement {
    const statement = this.#statements.get(sql) ?? this.sqlite.prepare(plannedOnce(sql))
    this.#statements.set(sql, statement)
    return statement
  }
}
