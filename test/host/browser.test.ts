import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { serveTill } from '../../src/host/browser.ts'
import { openEvents, send } from '../support/http.ts'
import { cleanUp, tempFolder } from '../support/processes.ts'

const listeners = new Set<(event) => void>()
const till = {
  call: vi.fn(async (call) => ({ ok: true as const, value: call })),
  subscribe(listener) {
    listeners.add(listener)
    return () => listeners.delete(listener)
  },
  close: async () => {},
}
let host

beforeEach(async () => {
  const pages = join(tempFolder(), 'pages')
  mkdirSync(pages)
  writeFileSync(join(pages, 'index.html'), '<h1>Till</h1>')
  writeFileSync(join(pages, 'decoder.wasm'), '')
  writeFileSync(`${pages}-private.txt`, 'private')
  till.call.mockClear()
  host = await serveTill(till, { port: 0, pages })
})
afterEach(() => host.close())
afterEach(cleanUp)

const post = (options = {}, url = host.url) =>
  send(url, { method: 'POST', path: 'api/call', body: '{}', ...options })

test('serves the pages under a strict policy, on loopback, at a secret address', async () => {
  expect(host.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{48}\/$/)
  const page = await send(host.url)
  expect(page.text).toBe('<h1>Till</h1>')
  expect(page.headers['content-security-policy']).toContain("script-src 'self' 'wasm-unsafe-eval';")
  expect((await send(host.url, { path: 'decoder.wasm' })).headers['content-type']).toBe('application/wasm')
  expect((await send(host.url.slice(0, -1))).headers.location).toBe(new URL(host.url).pathname)
})

test.each([
  '..%2fpages-private.txt',
  '%2e%2e/pages-private.txt',
  '../pages-private.txt',
  '%00',
  '%',
  'gone.js',
])('does not serve %s', async (path) => {
  expect((await send(host.url, { path })).status).toBeOneOf([400, 403, 404])
})

test('carries a call and its answer', async () => {
  const answer = await post({ body: '{"command":"é"}', headers: { origin: new URL(host.url).origin } })
  expect(JSON.parse(answer.text)).toEqual({ ok: true, value: { command: 'é' } })
})

test.each([
  ['another site', { origin: 'https://shop.example' }],
  ['another port', { origin: 'http://127.0.0.1:1' }],
  ['a hidden origin', { origin: 'null' }],
  ['another name for this machine', { host: 'shop.example' }],
])('refuses a call from %s', async (_, headers) => {
  expect((await post({ headers })).status).toBe(403)
  expect(till.call).not.toHaveBeenCalled()
})

test('refuses the address of another launch, and says what to do', async () => {
  const other = await serveTill(till, { port: 0 })
  await other.close()
  const stale = new URL(new URL(other.url).pathname, host.url).href
  expect(JSON.parse((await post({}, stale)).text).failure.code).toBe('wrong-address')
  expect((await send(stale, { path: 'api/events' })).status).toBe(403)
  expect((await send(new URL('/', host.url).href)).text).toContain('Open the one that the till printed')
  expect(till.call).not.toHaveBeenCalled()
})

test('refuses a call that is too large or is not JSON', async () => {
  const large = await post({ headers: { 'content-length': String(3 * 2 ** 20) } })
  expect(JSON.parse(large.text).failure.code).toBe('call-too-large')
  const unannounced = await post({
    body: ' '.repeat(3 * 2 ** 20),
    headers: { 'transfer-encoding': 'chunked' },
  })
  expect(JSON.parse(unannounced.text).failure.code).toBe('call-too-large')
  expect(JSON.parse((await post({ body: '{' })).text).failure.code).toBe('call-not-json')
  expect(till.call).not.toHaveBeenCalled()
})

test('sends events to every window, and forgets one that has gone', async () => {
  const windows = [await openEvents(host.url), await openEvents(host.url)]
  const event = { type: 'scanned', text: 'two\n\nlines' }
  listeners.forEach((listener) => listener(event))
  for (const window of windows) {
    expect(await window.next('scanned')).toEqual(event)
    await window.close()
  }
  await expect.poll(() => listeners.size, { timeout: 60_000 }).toBe(0)
})

test('names a port that is taken, or takes another if allowed', async () => {
  await expect(serveTill(till, { port: host.port })).rejects.toMatchObject({ code: 'port-unavailable' })
  const other = await serveTill(till, { port: host.port, orAny: true })
  await other.close()
  expect(other.port).not.toBe(host.port)
})
