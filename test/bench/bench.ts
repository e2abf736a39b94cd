// `npm run bench [WORK...]` measures the built product against the targets in docs/performance.md.
import { cpus, totalmem } from 'node:os'
import { clearScratch, loading } from './data/folders.ts'
import { describe, holds } from './figures.ts'
import { scanning, searching } from './work/counter.ts'
import { importing } from './work/importing.ts'
import { paying } from './work/paying.ts'
import { pricing } from './work/pricing.ts'
import { reporting } from './work/reporting.ts'
import { settling } from './work/settling.ts'
import { starting } from './work/starting.ts'
import { trading } from './work/trading.ts'
import { wallet } from './work/wallet.ts'

const WORK = {
  scanning,
  searching,
  starting,
  paying,
  pricing,
  settling,
  importing,
  reporting,
  trading,
  wallet,
}

const asked = process.argv.slice(2)
const unknown = asked.find((name) => !Object.hasOwn(WORK, name))
if (unknown) {
  console.error(`There is no work called ${unknown}. Choose from: ${Object.keys(WORK).join(', ')}.`)
  process.exit(2)
}

const processors = cpus()
const memory = Math.round(totalmem() / 2 ** 30)
console.log(`${processors.length} × ${processors[0].model}, ${memory} GiB, Node ${process.versions.node}\n`)

let misses = 0
for (const [name, measure] of Object.entries(WORK)) {
  if (asked.length > 0 && !asked.includes(name)) continue
  clearScratch()
  for (const figure of await measure()) {
    console.log(describe(figure))
    if (figure.note) console.log(`      ${figure.note}`)
    if (!holds(figure)) misses++
  }
}
clearScratch()

const minutes = (ms: number) => (ms / 60_000).toFixed(1)
console.log(
  `\n${misses} missed. Measuring took ${minutes(performance.now() - loading.ms)} minutes, ` +
    `and loading old sales ${minutes(loading.ms)}.`,
)
process.exitCode = misses > 0 ? 1 : 0
