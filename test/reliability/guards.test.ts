import { expect, test } from 'vitest'
import * as z from 'zod'
import { isTooDeep, MAX_JSON_DEPTH } from '../../src/json-depth.ts'
import { METHODS } from '../../src/methods/methods.ts'
import { HUB_ROUTES } from '../../src/protocol/hub-api/routes.ts'
import { ROUTES } from '../../src/protocol/provider-api/client.ts'
import { COMMANDS } from '../../src/till/features.ts'
import { PIN, testTill } from '../support/till.ts'

const RANKS = ['anyone', 'kiosk', 'cashier', 'manager', 'owner']

/** Each is here because a locked till or the customer display needs it, or because it guards itself. */
const OPEN_TO_ANYONE = [
  // These two ask for the owner once there is one.
  'backups.browse',
  'backups.restore',
  'backups.recovery',
  'bank.hide',
  'bank.shown',
  'demo.connect',
  'demo.leave',
  'demo.show',
  'devices.collect',
  'devices.status',
  'hub.arrival',
  'hub.join',
  'order.current',
  'sales.finished',
  'shop.setUp',
  'shop.status',
  'staff.list',
  'staff.signIn',
]

test('the commands that need no role are exactly these', () => {
  const open = [...COMMANDS].filter(([, { role }]) => role === 'anyone').map(([name]) => name)
  expect(open.sort()).toEqual(OPEN_TO_ANYONE.toSorted())
})

test.for(RANKS.slice(0, -1))('%s is refused every command above that role', async (role) => {
  const till = await testTill()
  if (role === 'anyone') await till.call('staff.signOut', {})
  else if (role === 'kiosk') await till.call('kiosk.start', {})
  else {
    const { id } = await till.call('staff.save', { name: 'Member', role, pin: PIN, active: true })
    await till.call('staff.signIn', { staff: id, pin: PIN })
  }
  expect((await till.call('shop.status', {})).actor.role).toBe(role)

  const above = [...COMMANDS].filter(([, needed]) => RANKS.indexOf(needed.role) > RANKS.indexOf(role))
  const calls = [
    ...above.map(([command]) => ({ command, input: {} })),
    { command: 'backups.browse', input: {} },
    { command: 'backups.restore', input: { file: till.folder } },
  ]
  const admitted = []
  for (const call of calls) {
    const answer = await till.send(call)
    if (answer.ok || !/^needs-(sign-in|staff|manager|owner)$/.test(answer.failure.code))
      admitted.push(call.command)
  }
  expect([above.length > 0, admitted]).toEqual([true, []])
})

/** The paths in a JSON Schema at which input of any size would pass. */
function unbounded(node, path: string): string[] {
  const branches = node.anyOf ?? node.oneOf
  if (branches) return branches.flatMap((branch) => unbounded(branch, path))
  if (node.enum || 'const' in node) return []
  if (node.type === 'string') {
    const patterns = [node, ...(node.allOf ?? [])].flatMap(({ pattern }) => pattern ?? [])
    const isFinite = (pattern) =>
      /^\^.*\$$/.test(pattern) && !/[*+]|,\}/.test(pattern.replace(/\\.|\[[^\]]*\]/g, ''))
    return node.maxLength !== undefined || patterns.some(isFinite) ? [] : [path]
  }
  if (node.type === 'array') {
    const items = [node.prefixItems ?? [], node.items || []].flat()
    const own = node.items && node.maxItems === undefined ? [path] : []
    return [...own, ...items.flatMap((item) => unbounded(item, `${path}[]`))]
  }
  if (node.type === 'object') {
    const { properties = {}, additionalProperties: rest, propertyNames } = node
    const inside = Object.entries(properties).flatMap(([key, value]) => unbounded(value, `${path}.${key}`))
    if (!rest) return inside
    const keys = propertyNames?.enum ? [] : [`${path}{}`]
    return [...inside, ...keys, ...unbounded(rest, `${path}.*`)]
  }
  if (node.allOf) return node.allOf.flatMap((part) => unbounded(part, path))
  return node.type ? [] : [`${path}?`]
}

/** Text that is tidied first may have its limit on the far side of the pipe. */
function walk(schema: z.ZodType, name: string) {
  const [before, after] = (['input', 'output'] as const).map((io) =>
    unbounded(z.toJSONSchema(schema, { io, unrepresentable: 'any' }), name),
  )
  return before.filter((path) => after.some((other) => path.startsWith(other.replace(/\?$/, ''))))
}

test('the walk finds what has no limit', () => {
  const loose = { a: z.string(), b: z.array(z.int()), c: z.record(z.string(), z.int()), d: z.unknown() }
  const bounded = { e: z.string().regex(/^\d{4}$/), f: z.array(z.string().regex(/^\d+$/)).max(2) }
  expect(walk(z.object({ ...loose, ...bounded }), '')).toEqual(['.a', '.b', '.c{}', '.d?', '.f[]'])
})

test('every input of a command, a tender and a server’s route has a limit of its own', () => {
  const found = [
    ...[...COMMANDS].flatMap(([name, { input }]) => walk(input, name)),
    ...METHODS.flatMap(({ id, tender }) => (tender ? walk(tender.input, id) : [])),
    ...Object.entries({ ...ROUTES, ...HUB_ROUTES }).flatMap(([path, { input }]) => walk(input, path)),
  ]
  expect([...new Set(found)]).toEqual([
    // Checked by a second schema: its method's, or its kind of entry's.
    'checkout.pay.tender?',
    '/tills/sync.entries[]?',
    // The hub must keep whatever a till has committed, so only the body's limit applies.
    '/hub/sync.entries[].content',
    '/hub/sync.records[].body',
  ])
})

const nested = (depth: number) => `${'['.repeat(depth)}${']'.repeat(depth)}`

test('depth counts brackets, and not those within strings', () => {
  const texts = [nested(MAX_JSON_DEPTH), nested(MAX_JSON_DEPTH + 1), JSON.stringify(['\\', `"${nested(99)}`])]
  expect(texts.map(isTooDeep)).toEqual([false, true, false])
})

test('a call that is too deep, too large or circular is refused, whichever transport carried it', async () => {
  const till = await testTill()
  const circle: unknown[] = []
  circle.push(circle)
  const codes = []
  for (const extra of [JSON.parse(nested(40)), JSON.parse(nested(100_000)), circle, 'x'.repeat(2 ** 21)])
    codes.push((await till.send({ command: 'shop.status', input: { extra } })).failure?.code)
  expect(codes).toEqual(['call-too-deep', 'call-too-deep', 'call-too-deep', 'call-too-large'])
})
