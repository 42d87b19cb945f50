import { BrowserWindow, dialog, Menu, screen } from 'electron'
import { built } from '../built'
import { ZOOM_STEPS, type Memory } from './memory'
import { placeWindow } from './placement'

/** Zooms one step in (1) or out (-1), or back to the actual size (0). */
export function zoom(window: BrowserWindow, memory: Memory, step: -1 | 0 | 1): void {
  const next = step === 0 ? 1 : ZOOM_STEPS[ZOOM_STEPS.indexOf(memory.now.zoom) + step]
  memory.keep({ zoom: next ?? memory.now.zoom })
  window.webContents.setZoomFactor(memory.now.zoom)
}

function userAgrees(window: BrowserWindow, message: string, detail: string, buttons: string[]): boolean {
  return dialog.showMessageBoxSync(window, { type: 'warning', message, detail, buttons, cancelId: 1 }) === 0
}

/** What a browser does for a page unasked, and Electron leaves to us. */
function actLikeABrowser(window: BrowserWindow, memory: Memory): void {
  const page = window.webContents
  page.on('zoom-changed', (_, direction) => zoom(window, memory, direction === 'in' ? 1 : -1))
  page.on('context-menu', (_, { isEditable, selectionText }) => {
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const)
    if (isEditable || selectionText) Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window })
  })
  page.on('will-prevent-unload', (event) => {
    const detail = 'The changes that you have not saved will be lost.'
    if (userAgrees(window, 'Leave without saving?', detail, ['Leave', 'Stay'])) event.preventDefault()
  })
  page.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return
    const detail = 'Everything that was saved is safe.'
    if (userAgrees(window, 'The window stopped working.', detail, ['Reopen', 'Close'])) page.reload()
    else window.close()
  })
}

export function openWindow(memory: Memory): BrowserWindow {
  const screens = [screen.getPrimaryDisplay(), ...screen.getAllDisplays()].map(({ workArea }) => workArea)
  const window = new BrowserWindow({
    ...placeWindow(memory.now.bounds, screens),
    minWidth: 680,
    minHeight: 420,
    title: 'Turnaround',
    icon: built.icon,
    show: false,
    webPreferences: {
      preload: built.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
      devTools: false,
    },
  })
  window.webContents.on('did-navigate', () => window.webContents.setZoomFactor(memory.now.zoom))
  // Not on ready-to-show, which waits for a paint that a hidden window may never get.
  window.webContents.once('did-stop-loading', () => {
    if (memory.now.maximized) window.maximize()
    window.show()
  })
  window.on('close', () => memory.keep({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }))
  actLikeABrowser(window, memory)
  return window
}
