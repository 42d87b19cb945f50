import { accessSync, constants, mkdirSync, mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { settingsSchema } from '@shared/model/settings'
import { app, dialog, nativeTheme } from 'electron'
import { findDataFolder } from '../../store/data-folder'
import { openCore } from '../core'
import { DESKTOP_READY } from '../launcher/desktop-ready'
import type { Answer } from '../session'
import { connectWindow } from './ipc'
import { openMemory } from './memory'
import { setMenu } from './menu'
import { APP_ADDRESS, guardSession, guardStart } from './security'
import { openWindow } from './window'

/** Chromium's own files and the one-instance lock. With a read-only data folder the app must open to say so. */
function profileFolder(): string {
  try {
    const folder = join(findDataFolder(), 'window')
    mkdirSync(folder, { recursive: true })
    accessSync(folder, constants.W_OK)
    return folder
  } catch {
    return mkdtempSync(join(tmpdir(), 'turnaround-'))
  }
}

/** Keeps menus and dialogs in the theme that the page reads or sets. */
const followingTheme =
  (answer: Answer): Answer =>
  async (method, input, options) => {
    const reply = await answer(method, input, options)
    const settings = method.startsWith('settings.') && reply.ok && settingsSchema.safeParse(reply.value).data
    if (settings) nativeTheme.themeSource = settings.theme
    return reply
  }

async function start(): Promise<void> {
  const core = openCore()
  await app.whenReady()
  app.once('will-quit', (event) => {
    event.preventDefault()
    void core.close().finally(() => app.exit())
  })
  const answer = followingTheme(core.call)
  await answer('settings.get', {}, {})

  guardSession()
  const memory = openMemory(join(app.getPath('userData'), 'window.json'))
  const window = openWindow(memory)
  setMenu(window, memory)
  connectWindow(window, memory, answer)
  app.on('second-instance', () => {
    if (window.isDestroyed()) return
    if (window.isMinimized()) window.restore()
    window.focus()
  })
  window.webContents.once('did-finish-load', () => console.log(DESKTOP_READY))
  await window.loadURL(APP_ADDRESS).catch((error: NodeJS.ErrnoException) => {
    // Closing or reloading the window while it loads is no failure.
    if (!window.isDestroyed() && error.code !== 'ERR_ABORTED') throw error
  })
}

app.setPath('userData', profileFolder())
if (app.requestSingleInstanceLock()) {
  guardStart()
  app.on('window-all-closed', () => app.quit())
  start().catch((error: Error) => {
    dialog.showErrorBox('Turnaround could not start', error.message)
    app.exit(1)
  })
} else {
  app.quit()
}
