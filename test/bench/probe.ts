// Loaded into a measured process ahead of the product, to tell the benchmark how much memory it holds.
import { writeSync } from 'node:fs'

process.on('message', () => process.send!(process.memoryUsage.rss()))
process.channel!.unref()
// A message would be too late by now.
process.on('exit', () => writeSync(4, String(process.resourceUsage().maxRSS * 1024)))
