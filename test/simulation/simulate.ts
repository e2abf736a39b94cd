import './machine.ts'
import { enableCompileCache } from 'node:module'
import { join } from 'node:path'
import { InvalidArgumentError, program } from 'commander'
import { scratchSpace } from '../support/scratch.ts'
import { plant, PLANTS } from './plants.ts'

function count(text: string) {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('It must be a whole number above zero.')
  return Number(text)
}

const options = program
  .name('npm run simulate --')
  .description('Runs tills, wallets and a server through bad luck, and stops at the first broken promise.')
  .option('--seed <n>', 'the first seed', count, 1)
  .option('--seeds <n>', 'how many to run (default: 100, or 1 with --trace)', count)
  .option('--steps <n>', 'how many events in each', count, 32)
  .option('--trace', 'print all that happens')
  .option('--plant <fault>', `plant a bug first: ${Object.keys(PLANTS).join(', ')}`)
  .parse()
  .opts<{ seed: number; seeds?: number; steps: number; trace?: true; plant?: string }>()
const { seed: first, steps, trace, seeds = trace ? 1 : 100 } = options

// The product is loaded only now, so that a planted bug is in it.
enableCompileCache()
if (options.plant) plant(options.plant)
const [{ prepare }, { run }] = await Promise.all([import('./world.ts'), import('./run.ts')])

const scratch = scratchSpace()
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))
const prepared = await prepare(join(scratch, 'prepared'))
const tally = new Map<string, number>()

for (let seed = first; seed < first + seeds && !process.exitCode; seed++) {
  const story = await run(prepared, join(scratch, 'run'), seed, steps)
  if (trace) console.log([`Seed ${seed}`, ...story.trace, ''].join('\n'))
  for (const [kind, times] of Object.entries(story.tally)) tally.set(kind, (tally.get(kind) ?? 0) + times)
  if (story.problems.length > 0) {
    const replay = `--seed ${seed} --steps ${steps} --trace${options.plant ? ` --plant ${options.plant}` : ''}`
    console.error(
      [`Seed ${seed} failed.`, ...new Set(story.problems), `Replay: npm run simulate -- ${replay}`].join(
        '\n',
      ),
    )
    process.exitCode = 1
  }
}

if (!process.exitCode && !trace) {
  for (const kind of [...tally.keys()].sort()) console.log(`${String(tally.get(kind)).padStart(8)}  ${kind}`)
  console.log(`Every promise held in ${seeds} runs of ${steps} events.`)
}
