// A user's machine: its own Node and npm, no display, and nothing of this checkout's on the PATH.
import { execFile } from 'node:child_process'
import { copyFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { promisify } from 'node:util'
import manifest from '../../package.json' with { type: 'json' }
import { PACKAGE_ROOT } from '../../src/host/paths.ts'
import { tempFolder } from '../support/processes.ts'

const path = (process.env.PATH ?? '').split(delimiter)

export const USER_ENV = {
  PATH: path.filter((folder) => !folder.endsWith(join('node_modules', '.bin'))).join(delimiter),
  DISPLAY: undefined,
  WAYLAND_DISPLAY: undefined,
  NODE_ENV: undefined,
  npm_config_local_prefix: undefined,
  // Every package comes from the cache that `npm ci` filled.
  npm_config_offline: 'true',
}

/** Gives the program's standard output, and throws if it fails. */
export async function runIn(cwd: string, program: string, ...args: string[]) {
  const options = { cwd, env: { ...process.env, ...USER_ENV }, maxBuffer: Infinity }
  return (await promisify(execFile)(program, args, options)).stdout
}

/** Packs what has been built. Building again would pull the files from under other tests. */
export async function pack() {
  const version = await runIn(PACKAGE_ROOT, 'npm', '--version')
  if (Number.parseInt(version) < 11)
    throw new Error('These tests need npm 11, which can pack without building.')
  const folder = tempFolder()
  const flags = ['--ignore-scripts', '--json', '--pack-destination', folder]
  const [{ filename, size, files }] = JSON.parse(await runIn(PACKAGE_ROOT, 'npm', 'pack', ...flags))
  return { file: join(folder, filename), size, paths: files.map(({ path }) => path) as string[] }
}

/** A new project outside the checkout, with Countersign installed in it. */
export async function install(source: string) {
  const project = tempFolder()
  writeFileSync(join(project, 'package.json'), JSON.stringify({ allowScripts: manifest.allowScripts }))
  // This picks the versions that are in the cache. npm drops from it whatever the package does not ask for.
  copyFileSync(join(PACKAGE_ROOT, 'package-lock.json'), join(project, 'package-lock.json'))
  await runIn(project, 'npm', 'install', source)
  return project
}
