/** Makes a value once for each key, and keeps the newest `most`. A value that throws is not kept. */
export function recent<Value>(most: number): (key: string, make: () => Value) => Value {
  const kept = new Map<string, Value>()
  return (key, make) => {
    if (kept.has(key)) return kept.get(key) as Value
    const value = make()
    if (kept.size >= most) kept.delete(kept.keys().next().value ?? '')
    kept.set(key, value)
    return value
  }
}
