import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { vi } from 'vitest'
import type { Input } from '../../src/till/contract.ts'
import type { TestTill } from './till.ts'

export function sample(name: string) {
  return readFileSync(join(import.meta.dirname, '../till/import/samples', name))
}

/** Answers with the upload's id. */
export async function sendFile({ call }: Pick<TestTill, 'call'>, content: string | Uint8Array) {
  const [id, bytes] = [crypto.randomUUID(), Buffer.from(content)]
  for (let offset = 0; offset < bytes.length; offset += 700_000) {
    const base64 = bytes.toString('base64', offset, offset + 700_000)
    await call('uploads.append', { id, size: bytes.length, offset, base64 })
  }
  return id
}

export async function upload(till: TestTill, content: string | Uint8Array) {
  await till.call('import.begin', { upload: await sendFile(till, content), fileName: 'items.csv' })
}

export function finished({ call }: TestTill) {
  return vi.waitUntil(
    async () => {
      const status = (await call('import.status', {}))!
      return !status.step.endsWith('ing') && status
    },
    { interval: 5, timeout: 100_000 },
  )
}

/** Imports as the screen does. `said` is every error and warning. */
export async function importFile(
  till: TestTill,
  content: string | Uint8Array,
  choices: Input<'import.run'> = {},
) {
  await upload(till, content)
  await till.call('import.run', choices)
  const { report, failure } = await finished(till)
  const said = [failure ?? [], ...(report?.problems.map(({ examples }) => examples) ?? [])].flat()
  return {
    ...report,
    codes: [...new Set(said.map(({ code }) => code))],
    said: said.map(({ message }) => message),
  }
}

export async function exportText({ call }: TestTill, format: 'csv' | 'json') {
  let text = ''
  for (let after: number | null = 0; after !== null;) {
    const page: { text: string; next: number | null } = await call('catalog.export', { format, after })
    text += page.text
    after = page.next
  }
  return text
}

export async function exported(till: TestTill): Promise<Record<string, unknown>[]> {
  return JSON.parse(await exportText(till, 'json'))
}

export function priceList(count: number, price = '1.00') {
  return `Name,SKU,Price,Stock\n${Array.from({ length: count }, (_, at) => `Thing ${at},T${at},${price},5\n`).join('')}`
}
