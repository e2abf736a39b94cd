import { createHash } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { app, dialog, protocol } from 'electron'
import { endWithParent, tellParentStarted } from '../src/host/child.ts'
import { isNewcomer } from '../src/host/newcomer.ts'
import { servePage } from '../src/host/pages.ts'
import { appFolder, defaultFolder, PAGES } from '../src/host/paths.ts'
import { Refusal } from '../src/refusal.ts'
import { SCHEME, TILL_URL } from './addresses.ts'
import { connectPages } from './bridge.ts'
import { limitPermissions } from './guards.ts'
import { keyStore } from './key-store.ts'
import { followKioskMode } from './kiosk.ts'
import { showMenu } from './menu.ts'
import { raiseWindow, showWindow } from './windows.ts'

// Not strict: Chromium's own switches are among these.
const { values } = parseArgs({
  args: process.argv.slice(1),
  options: { demo: { type: 'boolean' }, data: { type: 'string' } },
  strict: false,
})
const data = typeof values.data === 'string' ? resolve(values.data) : undefined
let folder = data ?? defaultFolder(values.demo ? 'demo' : 'shop')

endWithParent()
useOwnProfile()

if (app.requestSingleInstanceLock()) {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
  app.on('second-instance', () => raiseWindow('till'))
  // Awaiting this at the top of an ES module would hang for good.
  app.whenReady().then(start).catch(giveUp)
} else {
  app.quit()
}

/** Electron allows one instance for each profile. With one for each shop, the demo can open beside a real till. */
function useOwnProfile(): void {
  const profile = join(
    appFolder(),
    'profiles',
    createHash('sha256').update(folder).digest('hex').slice(0, 16),
  )
  mkdirSync(profile, { recursive: true })
  app.setPath('userData', profile)
}

async function start(): Promise<void> {
  tellParentStarted()
  // Loaded here, so that a native module that will not load gets a dialog too.
  const { openShop } = await import('../src/host/shop.ts')
  const demo = values.demo === true || (await isNewcomer(data))
  if (demo) folder = data ?? defaultFolder('demo')
  const shop = await openShop({ folder, demo, keyStore })
  app.on('will-quit', (event) => {
    event.preventDefault()
    void shop.close().finally(() => app.exit(0))
  })

  protocol.handle(SCHEME, ({ url }) => servePage(PAGES, new URL(url).pathname))
  limitPermissions([TILL_URL, shop.walletUrl])
  showMenu(true)
  connectPages(shop)
  showWindow('till', TILL_URL)
  followKioskMode(shop)
}

function giveUp(error: unknown): void {
  const reason = error instanceof Error ? error.message : String(error)
  console.error(error instanceof Refusal ? reason : error)
  dialog.showErrorBox('Countersign cannot open this shop', `${reason}\n\nData folder: ${folder}`)
  app.exit(1)
}
