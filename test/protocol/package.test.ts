// `countersign/protocol` as it is built. test/install uses it from another project.
import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'

const ROOT = join(import.meta.dirname, '../..')

test('imports nothing from Node, so that it runs in a browser', () => {
  const importsOf = (file: string) =>
    ts
      .preProcessFile(readFileSync(join(ROOT, 'out/main', file), 'utf8'))
      .importedFiles.flatMap(({ fileName }) => (fileName.startsWith('.') ? importsOf(fileName) : [fileName]))
  const packages = importsOf('protocol.js')
  expect(packages).toContain('jose')
  expect(packages.filter(isBuiltin)).toEqual([])
})
