import { computed, type ComputedRef, type Ref, ref, watch } from 'vue'
import { useCounter } from '../till/counter.ts'
import { dialogs } from '../till/dialogs/queue.ts'
import { toasts } from '../ui/toasts.ts'
import { atStake, type Stake } from './stake.ts'

type Page = 'welcome' | 'menu' | 'basket' | 'help'
type Stage = Page | 'pay' | 'done'

interface Visit {
  /** Where the customer has gone. A request or a receipt overrules it. */
  page: Ref<Page>
  stage: ComputedRef<Stage>
  stake: ComputedRef<Stake>
  /** Somebody has asked for a clean start, which also gives up a payment that was never made. */
  startAfresh(then: Page): Promise<unknown>
  /** Nobody is there. It never gives up a payment. */
  rest(): Promise<unknown>
}

/** One customer's way from the welcome screen to their order number. */
export function useVisit(): Visit {
  const counter = useCounter()
  const page = ref<Page>('welcome')
  const stake = computed((): Stake =>
    counter.order ? atStake({ order: counter.order, finished: counter.finished }) : 'nothing',
  )

  const stage = computed((): Stage => {
    if (stake.value === 'receipt') return 'done'
    if (page.value === 'welcome' || page.value === 'help') return page.value
    if (counter.order?.request) return 'pay'
    return page.value === 'basket' && !counter.order?.lines.length ? 'menu' : page.value
  })

  function turnTo(next: Page): void {
    dialogs.splice(0)
    toasts.clear()
    page.value = next
  }

  // Each looks again in its turn, since a payment may have arrived since the screen was drawn.
  const startAfresh = (then: Page): Promise<unknown> => {
    const seen = stake.value
    return counter.act(async (give) => {
      await give('order.current', {})
      if (stake.value === 'receipt' && seen !== 'receipt') return
      await give(stake.value === 'receipt' ? 'order.next' : 'order.clear', {})
      turnTo(then)
    })
  }

  const rest = (): Promise<unknown> => {
    const seen = stake.value
    return counter.act(async (give) => {
      await give('order.current', {})
      if (stake.value !== seen) return
      if (seen === 'receipt') await give('order.next', {})
      if (seen === 'cart' || seen === 'nothing') await give('order.clear', {})
      turnTo(seen === 'money' ? 'help' : 'welcome')
    })
  }

  watch(stake, (now, before) => {
    if (now === 'receipt') return turnTo('menu')
    if (page.value !== 'welcome' || now === 'nothing') return undefined
    // The request behind the welcome screen has run out, so its cart can go at last.
    if (before === 'payment' && now === 'cart') return void rest()
    // A scan, a part payment, or an order that outlived a power cut.
    return (page.value = now === 'cart' ? 'menu' : 'basket')
  })

  return { page, stage, stake, startAfresh, rest }
}
