import { reactive } from 'vue'
import { explain } from './failures.ts'

interface Action {
  /** Does nothing while the last run is still busy. */
  run(): Promise<void>
  isBusy: boolean
  /** Why the last run failed. */
  problem?: string
}

/** For a form or a button that shows its own refusals. */
export function useAction(work: () => Promise<unknown>, reasonFor = explain): Action {
  const action: Action = reactive({
    isBusy: false,
    async run() {
      if (action.isBusy) return
      action.isBusy = true
      action.problem = undefined
      await work().catch((error) => (action.problem = reasonFor(error)))
      action.isBusy = false
    },
  })
  return action
}
