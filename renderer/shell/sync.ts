import type { Output } from '../../src/till/contract.ts'

type Status = Output<'sync.status'>

export interface SyncSummary {
  state: 'attention' | 'waiting' | 'offline' | 'synced' | 'alone'
  offline: boolean
}

/** The one thing to say about syncing. What needs a person comes first. */
export function summarise(status: Status): SyncSummary {
  const { providers, hub, stuck, chargebacks, waiting } = status
  const offline = providers.some(({ online }) => !online) || hub?.online === false
  const needsPerson =
    chargebacks.some(({ seen }) => !seen) ||
    stuck.some(({ refused, seen }) => refused && !seen) ||
    providers.some(({ revoked }) => revoked) ||
    (hub !== null && (hub.needsPerson || hub.conflicts > 0))
  const calm = providers.length === 0 && !hub ? 'alone' : 'synced'
  return {
    state: needsPerson ? 'attention' : waiting > 0 ? 'waiting' : offline ? 'offline' : calm,
    offline,
  }
}
