import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import type Axe from 'axe-core'

declare const axe: typeof Axe

const SOURCE = readFileSync(new URL(import.meta.resolve('axe-core/axe.min.js')), 'utf8')

/** What axe finds wrong with the page once it has come to rest: the rule, and the elements that break it. */
export async function violationsOn(page: Page) {
  if (await page.evaluate(() => typeof axe === 'undefined')) await page.evaluate(`${SOURCE};null`)
  return page.evaluate(async () => {
    // A text that is fading has too little contrast. Vue starts a transition two frames late.
    for (let frames = 0; frames < 3; frames++) {
      await new Promise(requestAnimationFrame)
      for (const each of document.getAnimations())
        if (each.effect?.getComputedTiming().endTime !== Infinity) each.finish()
    }
    // Describing every element that passes would take longer than the checks do.
    const { violations } = await axe.run({ resultTypes: ['violations'] })
    return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)
  })
}
