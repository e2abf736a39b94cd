const MOST_VALUES = 20_000

/** A file's rows all stay in memory, and most repeat a few prices, levels and categories. This keeps one of each. */
export class Pool<Value> {
  readonly #values = new Map<string, Value>()

  share(key: string, value: Value): Value {
    const known = this.#values.get(key)
    if (known === undefined && this.#values.size < MOST_VALUES) this.#values.set(key, value)
    return known ?? value
  }
}
