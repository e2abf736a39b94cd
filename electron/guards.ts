import { session, type WebContents } from 'electron'
import { isOn } from './addresses.ts'

const isNeeded = (permission: string, media?: string): boolean =>
  permission === 'clipboard-sanitized-write' || (permission === 'media' && media === 'video')

/** Electron grants whatever no handler refuses. These sites may use the camera and copy text, and that is all. */
export function limitPermissions(sites: (string | undefined)[]): void {
  const isOurs = (address: unknown): boolean => sites.some((site) => isOn(site, address))
  const { defaultSession } = session
  defaultSession.setPermissionRequestHandler((_, permission, answer, details) => {
    const media = 'mediaTypes' in details ? details.mediaTypes?.join() : undefined
    answer(isNeeded(permission, media) && isOurs(details.requestingUrl))
  })
  defaultSession.setPermissionCheckHandler(
    (_, permission, origin, { mediaType }) => isNeeded(permission, mediaType) && isOurs(origin),
  )
}

/** A page may reload itself and save a file, but go nowhere else and open nothing. */
export function confine(contents: WebContents, site: string): void {
  const stay = (event: { url: string; preventDefault(): void }): void => {
    const isOwnFile = event.url.startsWith('blob:') && isOn(site, event.url.slice('blob:'.length))
    if (isOn(site, event.url)) return
    event.preventDefault()
    // Electron can take a link that saves the page's own file for a navigation (electron#44375).
    if (isOwnFile) contents.downloadURL(event.url)
  }
  contents.on('will-frame-navigate', stay)
  contents.on('will-redirect', stay)
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
}
