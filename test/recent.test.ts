import { expect, test } from 'vitest'
import { recent } from '../src/recent.ts'

test('a value is made once, until newer ones push it out', () => {
  const kept = recent<number>(2)
  let made = 0
  const values = ['a', 'b', 'a', 'c', 'b', 'a'].map((key) => kept(key, () => ++made))
  expect(values).toEqual([1, 2, 1, 3, 2, 4])
})
