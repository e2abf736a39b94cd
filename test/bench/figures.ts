/** One target. It holds when the figure is at most `times` its baseline, or with no baseline, at most `limit`. */
export type Figure = { name: string; value: number; unit: 'ms' | 's' | 'MB' | 'kB'; note?: string } & (
  { baseline: { name: string; value: number }; times: number } | { limit: number }
)

export function holds(figure: Figure) {
  return figure.value <= ('limit' in figure ? figure.limit : figure.times * figure.baseline.value)
}

export function describe(figure: Figure) {
  const shown = (value: number) => `${Number(value.toPrecision(3))} ${figure.unit}`
  const against =
    'limit' in figure
      ? `at most ${shown(figure.limit)}`
      : `${(figure.value / figure.baseline.value).toFixed(2)} × ${figure.baseline.name} ` +
        `(${shown(figure.baseline.value)}), at most ${figure.times} ×`
  return `${holds(figure) ? 'ok  ' : 'MISS'}  ${figure.name.padEnd(46)}${shown(figure.value).padStart(9)}   ${against}`
}

/** By nearest rank, so it is always a sample that was really taken. */
export function percentile(samples: number[], share: number) {
  if (samples.length === 0) throw new Error('Nothing was measured')
  return samples.toSorted((a, b) => a - b)[Math.ceil(share * samples.length) - 1]
}

export const median = (samples: number[]) => percentile(samples, 0.5)

/** In milliseconds. */
export async function timed(work: () => unknown) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** Takes turns, so that whatever else the machine is doing weighs on each alike. Answers with each one's samples. */
export async function inTurns<Sample>(
  { rounds, warmUp = 0 }: { rounds: number; warmUp?: number },
  ...takers: ((round: number) => Promise<Sample>)[]
) {
  const samples = takers.map((): Sample[] => [])
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [at, take] of takers.entries()) samples[at].push(await take(round))
  }
  return samples.map((each) => each.slice(warmUp))
}
