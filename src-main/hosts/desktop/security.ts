import { app, protocol, session, type WebContents } from 'electron'
import { built } from '../built'
import { readPage, refusal } from '../pages'

const SCHEME = 'turnaround'
export const APP_ADDRESS = `${SCHEME}://app/`

/** By prefix, since Node gives every URL of a custom scheme the origin "null". */
export const isAppAddress = (address: string): boolean => address.startsWith(APP_ADDRESS)

function confine(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  contents.on('will-attach-webview', (event) => event.preventDefault())
  // Screens change by the address's hash, which is no navigation. Only a reload is let through.
  contents.on('will-frame-navigate', (event) => {
    if (!event.isMainFrame || event.url.split('#')[0] !== APP_ADDRESS) event.preventDefault()
  })
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
}

/** The guards that Electron accepts only before it is ready. */
export function guardStart(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }])
  // No name resolves, which also covers what no request filter sees, such as prefetching and WebRTC.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND')
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('web-contents-created', (_, contents) => confine(contents))
}

/** Serves the renderer from the app's own scheme, and refuses the page everything else. */
export function guardSession(): void {
  const pages = session.defaultSession
  pages.protocol.handle(SCHEME, async ({ url }) => {
    const { status, headers, body } = isAppAddress(url)
      ? await readPage(built.renderer, new URL(url).pathname)
      : refusal(404, 'There is no such page.')
    return new Response(new Uint8Array(body), { status, headers })
  })
  pages.webRequest.onBeforeRequest(({ url }, decide) => {
    decide({ cancel: !isAppAddress(url) && !url.startsWith(`blob:${APP_ADDRESS}`) })
  })
  // Writing to the clipboard, for a Copy button, is all that a page may ask for.
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write'
  pages.setPermissionRequestHandler((_, permission, decide) => decide(isAllowed(permission)))
  pages.setPermissionCheckHandler((_, permission) => isAllowed(permission))
  pages.setDevicePermissionHandler(() => false)
  pages.on('will-download', (event) => event.preventDefault())
  // The spell checker would download its dictionaries.
  pages.setSpellCheckerEnabled(false)
  pages.setSpellCheckerLanguages([])
}
