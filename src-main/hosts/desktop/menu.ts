import { COMMAND_NAMES, COMMANDS, type CommandName } from '@shared/commands'
import { app, dialog, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron'
import { CHANNEL } from './channels'
import type { Memory } from './memory'
import { zoom } from './window'

const onMac = process.platform === 'darwin'
const separator: Item = { type: 'separator' }

function showAbout(window: BrowserWindow): void {
  void dialog.showMessageBox(window, {
    title: 'About Turnaround',
    message: `Turnaround ${app.getVersion()}`,
    detail: `Says what to fix in this break.\nMIT licence. Electron ${process.versions.electron}.`,
  })
}

export function setMenu(window: BrowserWindow, memory: Memory): void {
  const commands = (...names: CommandName[]): Item[] =>
    names.map((name) => ({
      id: name,
      label: COMMANDS[name].label,
      // Shown only: the page hears the keys itself, as it does in a browser.
      accelerator: COMMANDS[name].keys,
      registerAccelerator: false,
      enabled: false,
      click: () => window.webContents.send(CHANNEL.commands, name),
    }))
  const zoomItem = (label: string, key: string, step: -1 | 0 | 1): Item => ({
    label,
    accelerator: `CmdOrCtrl+${key}`,
    click: () => zoom(window, memory, step),
  })

  const menus: Record<string, Item[]> = {
    '&File': [
      ...commands('new-system', 'import-table'),
      separator,
      ...commands('export-pdf', 'export-csv'),
      separator,
      onMac ? { role: 'close' } : { role: 'quit', accelerator: 'Ctrl+Q' },
    ],
    '&Edit': [
      { role: 'undo' },
      { role: 'redo' },
      separator,
      { role: 'cut' },
      { role: 'copy' },
      { role: 'paste' },
      { role: 'selectAll' },
    ],
    '&Break': commands('log-mission', 'save-scenario', 'issue-order', 'work-done'),
    '&Go': [
      ...commands('go-systems', 'go-spares', 'go-studies'),
      separator,
      ...commands('go-break', 'go-history', 'go-scenarios', 'go-setup'),
      separator,
      ...commands('go-settings'),
    ],
    '&View': [
      { id: 'zoom-in', ...zoomItem('Zoom in', '=', 1) },
      // Where the plus has a key of its own, and on the number pad.
      ...['Plus', 'numadd'].map((key) => ({ ...zoomItem('Zoom in', key, 1), visible: false })),
      zoomItem('Zoom out', '-', -1),
      { ...zoomItem('Zoom out', 'numsub', -1), visible: false },
      zoomItem('Actual size', '0', 0),
      separator,
      { role: 'togglefullscreen', label: 'Full screen' },
    ],
    '&Help': [...commands('go-help'), { label: 'About Turnaround', click: () => showAbout(window) }],
  }

  const bar = Object.entries(menus).map(([label, submenu]): Item => ({ label, submenu }))
  if (onMac) bar.splice(-1, 0, { role: 'windowMenu' })
  Menu.setApplicationMenu(Menu.buildFromTemplate(onMac ? [{ role: 'appMenu' }, ...bar] : bar))
}

export function enableCommands(offered: unknown[]): void {
  for (const name of COMMAND_NAMES) {
    const item = Menu.getApplicationMenu()?.getMenuItemById(name)
    if (item) item.enabled = offered.includes(name)
  }
}
