import { readdirSync } from 'node:fs'
import { dirname } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { finished, sendFile } from '../support/catalog.ts'
import { fileOf } from '../support/sheets.ts'
import { type TestTill, testTill } from '../support/till.ts'

const FILE = Buffer.from('Name,Price\nTea,2\n')
const interrupted = { code: 'upload-interrupted' }

const send = ({ call }: TestTill, offset: number, end?: number) =>
  call('uploads.append', { id: 'a', size: FILE.length, offset, base64: FILE.toString('base64', offset, end) })

test('a piece that is sent twice counts once', async () => {
  const till = await testTill()
  for (const offset of [0, 0, 9, 0, 9]) await send(till, offset, offset + 9)
  await till.call('import.begin', { upload: 'a', fileName: 'items.csv' })
  await till.call('import.preview', {})
  expect((await finished(till)).report?.sample).toMatchObject([{ name: 'Tea', price: '2' }])
})

test('a file with a piece missing is not read', async () => {
  const till = await testTill()
  await send(till, 0, 3)
  await expect(send(till, 6)).rejects.toMatchObject(interrupted)
  await expect(till.call('bank.read', { upload: 'a' })).rejects.toMatchObject(interrupted)
})

test('no file is left behind, whether it is replaced, refused or never read', async () => {
  const [till, temporary] = [await testTill(), dirname(fileOf(''))]
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary)
  onTestFinished(() => void vi.unstubAllEnvs())
  const left = () => readdirSync(temporary).filter((name) => name !== 'file').length

  await send(till, 0, 3)
  const upload = await sendFile(till, 'No,statement\n')
  expect(left()).toBe(1)
  await expect(till.call('bank.read', { upload })).rejects.toMatchObject({ code: 'statement-columns' })
  expect(left()).toBe(0)
  await send(till, 0)
  await till.restart()
  expect(left()).toBe(0)
})
