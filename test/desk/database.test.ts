import { expect, test } from 'vitest'
import * as z from 'zod'
import { Database, plannedOnce } from '../../src/desk/database.ts'
import { setting, SETTINGS_TABLE } from '../../src/desk/settings.ts'

test('parameters are hidden from the planner, and text, names and comments are left alone', () => {
  expect(plannedOnce(`SELECT 'a:b?', "c?" -- the till's\nWHERE d = :day AND e = 'it''s?' LIMIT ?`)).toBe(
    `SELECT 'a:b?', "c?" -- the till's\nWHERE d = +:day AND e = 'it''s?' LIMIT +?`,
  )
})

test('a setting follows a rollback and another till’s database, and no reader can change it', () => {
  const colours = setting('colours', z.object({ names: z.array(z.string()).default([]) }))
  const [one, other] = [1, 2].map(() => ({ db: new Database(':memory:') }))
  for (const { db } of [one, other]) db.sqlite.exec(SETTINGS_TABLE)

  one.db.run('BEGIN')
  colours.set(one, { names: ['red'] })
  expect([colours.get(one), colours.get(other)]).toEqual([{ names: ['red'] }, { names: [] }])
  expect(() => colours.get(one).names.push('blue')).toThrow(TypeError)
  one.db.run('ROLLBACK')
  expect(colours.get(one)).toEqual({ names: [] })
})
