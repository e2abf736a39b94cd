import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createI18n } from 'vue-i18n'
import { failureText, reasonText, setUpI18n, speak, t } from '../../renderer/ui/i18n.ts'
import type * as Refusals from '../../src/refusal.ts'

interface Messages {
  [key: string]: string | Messages
}

const ROOT = join(import.meta.dirname, '..', '..')
const LANGUAGES = ['de', 'es', 'pt']
/** What these refuse is only ever read in a terminal. */
const TERMINAL_ONLY =
  /^src\/(cli|host\/(browser|calls|demo|loopback)|server\/(database|start|provider\/(operator|provider)))\b/
/** What a wallet is told: by itself, by a provider, or by a till's decline or refused coupon. */
const WALLET_MEETS =
  /^src\/(wallet|protocol|checkout|desk\/bearer|methods\/(wallet|gift-card)|server\/(http|provider)|till\/(checkout|coupons|sales))\b/

const tables = vi.hoisted(() => [] as { file: string; reasons: Record<string, string> }[])

vi.mock('../../src/refusal.ts', async (original) => {
  const real = await original<typeof Refusals>()
  return {
    ...real,
    refusals(reasons: Record<string, string>) {
      const caller = new Error().stack!.split('\n')[2]!.replaceAll('\\', '/')
      const file = /.*\/(src\/.*\.ts)/.exec(caller)?.[1]
      if (file && !caller.includes('/renderer/')) tables.push({ file, reasons })
      return real.refusals(reasons)
    },
  }
})

const find = (pattern: string) => globSync(pattern, { cwd: ROOT }).map((path) => path.replaceAll('\\', '/'))
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8')

const sources = find('src/**/*.ts').filter(
  (path) => path !== 'src/refusal.ts' && !TERMINAL_ONLY.test(path) && /\brefusals[(<]/.test(read(path)),
)
for (const path of sources) await import(join(ROOT, path))
const onScreen = tables.filter(({ file }) => !TERMINAL_ONLY.test(file))

function flatten(messages: Messages, prefix = ''): [string, string][] {
  return Object.entries(messages).flatMap(([key, value]): [string, string][] =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  )
}

/** The placeholders of each plural form. */
const shapeOf = (text: string) => text.split(' | ').map((form) => [...new Set(form.match(/\{\w+\}/g))].sort())
const shapes = (entries: [string, string][]) =>
  Object.fromEntries(entries.map(([key, text]) => [key, shapeOf(text)]))
const wordsIn = (path: string) => flatten(JSON.parse(read(path)))

/** Each table's reasons, under the keys that their translations must have. */
function expectedFailures(from: typeof tables): [string, string][] {
  const isShared = (code: string, text: string) =>
    onScreen.some(({ reasons }) => (reasons[code] ?? text) !== text)
  return from.flatMap(({ reasons }) =>
    Object.entries(reasons).map(([code, text]): [string, string] => [
      isShared(code, text) ? `failure.${code}.${text}` : `failure.${code}`,
      text,
    ]),
  )
}

afterEach(() => vi.restoreAllMocks())

test('every table of refusals in the source is found', () => {
  expect(sources.length).toBeGreaterThan(30)
  expect(new Set(onScreen.map(({ file }) => file))).toEqual(new Set(sources))
})

describe.each(LANGUAGES)('%s', (language) => {
  const failuresIn = (...folders: string[]) =>
    folders.flatMap((folder) => wordsIn(`renderer/${folder}/failures/locales/${language}.json`))

  test.each(find('renderer/**/locales/en.json'))('has the keys, placeholders and plurals of %s', (path) => {
    expect(shapes(wordsIn(path.replace('en.json', `${language}.json`)))).toEqual(shapes(wordsIn(path)))
  })

  test('the till has every refusal that it can meet, and no other', () => {
    const met = onScreen.filter(({ file }) => !file.startsWith('src/wallet/'))
    expect(shapes(failuresIn('ui', 'shell'))).toEqual(shapes(expectedFailures(met)))
  })

  test('the wallet has every refusal that it can meet, and no other', () => {
    const met = onScreen.filter(({ file }) => WALLET_MEETS.test(file))
    expect(shapes(failuresIn('ui', 'wallet'))).toEqual(shapes(expectedFailures(met)))
  })
})

test.each(['en', ...LANGUAGES])('every message in %s compiles', (language) => {
  const texts = find(`renderer/**/locales/${language}.json`).flatMap(wordsIn)
  const { global } = createI18n({ legacy: false, locale: language })
  const compile = (text: string) => global.rt(text)
  expect(() => compile('{unclosed')).toThrow()
  for (const [key, text] of texts) {
    expect(text.trim(), key).not.toBe('')
    expect(() => compile(text), key).not.toThrow()
  }
})

describe('choosing a language', () => {
  const page = { lang: 'en' }
  vi.stubGlobal('document', { documentElement: page })
  setUpI18n(
    {},
    {
      de: () => import('../../renderer/languages/de.ts'),
      pt: () => import('../../renderer/wallet/languages/pt.ts'),
      es: () => Promise.reject(new Error('No network')),
    },
  )

  test.each([
    ['de-CH', 'de', 'Schließen'],
    ['pt', 'pt', 'Fechar'],
    ['fr-FR', 'en', 'Close'],
  ])('%s gives %s', async (locale, language, close) => {
    await speak(locale)
    expect([page.lang, t('ui.close')]).toEqual([language, close])
  })

  test('a language that fails to load gives English', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    await speak('de')
    await speak('es-MX')
    expect([page.lang, t('ui.close')]).toEqual(['en', 'Close'])
  })

  test('the last choice wins, though an earlier one loads later', async () => {
    await Promise.all([speak('de'), speak('en-GB')])
    expect(page.lang).toBe('en')
  })

  test('a code with two English texts has a translation for each', async () => {
    await speak('de')
    const said = onScreen
      .flatMap(({ reasons }) => reasons['caller-unknown'] ?? [])
      .map((text) => text.replace('{role}', 'till'))
      .map((message) => failureText({ code: 'caller-unknown', message, details: { role: 'till' } }))
    expect(said.sort()).toEqual([
      expect.stringMatching(/^Dem Anbieter unbekannt \(till\)/),
      expect.stringMatching(/^Der Hub kennt diese Kasse nicht/),
    ])
  })

  test('a reason that came without its details is translated only if it needs none', async () => {
    await speak('pt-BR')
    const message = 'As the till said it.'
    expect(reasonText({ reason: 'coupon-expired', message })).toBe('Esse cupom venceu.')
    for (const reason of ['coupon-minimum', 'unheard-of', 'constructor'])
      expect(reasonText({ reason, message })).toBe(message)
  })
})
