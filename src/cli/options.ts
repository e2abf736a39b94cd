import { resolve } from 'node:path'
import { InvalidArgumentError, Option } from 'commander'
import { defaultFolder } from '../host/paths.ts'

export interface ShopOptions {
  data?: string
  demo?: boolean
}

export interface DecimalFlag {
  decimal?: 'dot' | 'comma'
}

export function dataOption(kind: 'shop' | 'server' = 'shop'): Option {
  return new Option('--data <dir>', `the data folder (default: ${defaultFolder(kind)})`).argParser((text) => {
    // An unset shell variable must not make the working folder a shop.
    if (text === '') throw new InvalidArgumentError('It must name a folder.')
    return text
  })
}

export function decimalOption(): Option {
  return new Option('--decimal <mark>', 'how to read a number such as 1.250').choices(['dot', 'comma'])
}

export function demoOption(): Option {
  return new Option(
    '--demo',
    'fill an empty data folder with the demo shop, which has a default folder of its own',
  )
}

export function folderOf({ data, demo }: ShopOptions): string {
  return data === undefined ? defaultFolder(demo ? 'demo' : 'shop') : resolve(data)
}

export function readPort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('It must be from 0 to 65535.')
  return Number(text)
}
