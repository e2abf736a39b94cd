// Loaded into a measured process ahead of the product, to tell the benchmark how much memory it holds.
// It is JavaScript, because loading TypeScript would add to that.
import { writeSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'

process.on('message', async ({ collected }) => {
  if (collected) {
    globalThis.gc({ type: 'major', flavor: 'last-resort' })
    // Other threads hand the freed pages back.
    await setTimeout(1000)
  }
  process.send(process.memoryUsage.rss())
})
process.channel.unref()
// A message would be too late by now.
process.on('exit', () => writeSync(4, String(process.resourceUsage().maxRSS * 1024)))
