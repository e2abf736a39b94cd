import { chromium } from '@playwright/test'
import { chromiumOptions } from '../../support/programs.ts'
import { firstLoadBytes, WAYS_IN } from '../../support/wallet-load.ts'
import type { Figure } from '../figures.ts'

export async function wallet(): Promise<Figure[]> {
  const browser = await chromium.launch(chromiumOptions())
  const sizes = []
  for (const locale of ['en-GB', 'es-ES', 'pt-BR', 'de-DE']) {
    for (const way of WAYS_IN) sizes.push(await firstLoadBytes(browser, { locale, way }))
  }
  await browser.close()
  return [
    { name: 'The wallet’s largest first load', unit: 'kB', value: Math.max(...sizes) / 1000, limit: 150 },
  ]
}
