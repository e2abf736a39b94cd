import { backoff } from '../../desk/backoff.ts'
import { remembered, type Till } from '../../desk/desk.ts'
import { dueEntries } from '../../desk/outbox.ts'
import { callProvider, type Input, type Output, type Path } from '../../protocol/provider-api/client.ts'
import { Refusal } from '../../refusal.ts'
import { exchangeBatches } from './batches.ts'
import { connectionTo, listProviders, type Provider } from './providers.ts'

const IDLE_WAIT = 10_000
const LONGEST_WAIT = 30_000

const running = remembered(() => new Map<string, Promise<void>>())

/** Calls a provider, and lets the outcome say whether the till is online. Nothing else can tell. */
export async function ask<Route extends Path>(
  till: Till,
  provider: Provider,
  path: Route,
  input: Input<Route>,
): Promise<Output<Route>> {
  try {
    return await callProvider(till, provider, path, input)
  } catch (error) {
    if (error instanceof Refusal && error.code === 'provider-unreachable')
      noteAttempt(till, provider.id, error)
    throw error
  }
}

function noteAttempt(till: Till, provider: string, refusal?: Refusal): void {
  const connection = connectionTo(till, provider)
  const failures = refusal ? connection.failures + 1 : 0
  const wait = refusal ? backoff(failures, LONGEST_WAIT, till.random) : IDLE_WAIT
  Object.assign(connection, {
    online: !refusal,
    failures,
    triedAt: till.clock(),
    wait,
    failure: refusal?.toJSON(),
  })
  till.emit({ type: 'changed', topic: 'sync' })
}

export async function syncDueProviders(till: Till): Promise<void> {
  const due = await till.look((desk) =>
    listProviders(desk.db).filter(({ id }) => {
      const { online, triedAt, wait } = connectionTo(desk, id)
      const waited = desk.now < triedAt || desk.now >= triedAt + wait
      return waited || (online && dueEntries(desk, id, 1).length > 0)
    }),
  )
  await Promise.all(due.map(({ id }) => syncProvider(till, id)))
}

/** Sends what is due and fetches what is new, after any sync with that provider that is under way. */
export function syncProvider(till: Till, id: string): Promise<void> {
  const run = async (): Promise<void> => {
    try {
      await exchangeBatches(till, id)
      noteAttempt(till, id)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      noteAttempt(till, id, error)
    }
  }
  const sync = (running(till).get(id) ?? Promise.resolve()).then(run, run)
  running(till).set(id, sync)
  return sync
}
