import { watch } from 'vue'
import { activityOf, type Entry } from '../../src/wallet/activity.ts'
import { replace } from './route.ts'
import { store } from './store.ts'

/** While a screen waits for money: opens the first new entry of that kind that a sync brings. */
export function useArrival(kind: Entry['kind']): void {
  const known = new Set(activityOf(store.data).map(({ id }) => id))
  watch(
    () => activityOf(store.data).find((entry) => entry.kind === kind && !known.has(entry.id)),
    (entry) => entry && replace(`entry/${entry.id}`),
  )
}
