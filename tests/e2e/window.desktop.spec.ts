import { readdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { COMMANDS } from '@shared/commands'
import { winch } from '../unit/support/winch'
import { expect, test, type App } from './support'
import { openBreak } from './support/break'
import { COMMAND, firstLineOf } from './support/command'

const menuItems = (app: App) =>
  app.electron.evaluate(({ Menu }) => {
    const items = Menu.getApplicationMenu()!.items.flatMap(({ submenu }) => submenu!.items)
    return Object.fromEntries(
      items.map(({ id, label, accelerator, enabled }) => [id, { label, keys: accelerator, enabled }]),
    )
  })

async function choose(app: App, id: string) {
  await expect.poll(async () => (await menuItems(app))[id].enabled).toBe(true)
  await app.electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), id)
}

const windows = (app: App) =>
  app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows().map((window) => ({
      ...window.getBounds(),
      visible: window.isVisible(),
      zoom: window.webContents.getZoomFactor(),
    })),
  )

test('the menus hold every command with its shortcut, and offer what the screen can do', async ({ app }) => {
  expect(await menuItems(app)).toMatchObject({ ...COMMANDS, 'export-pdf': { enabled: false } })
  await choose(app, 'go-spares')
  await expect(app.page).toHaveTitle('Spares – Turnaround')
  await choose(app, 'go-help')
  await expect(app.page.getByRole('navigation', { name: 'Manual' })).toBeVisible()

  await openBreak(app, winch)
  expect((await app.saved(() => choose(app, 'export-csv'))).text).toContain('P-1')
  await choose(app, 'log-mission')
  await expect(app.page.getByRole('dialog', { name: 'Log a mission' })).toBeVisible()
})

test('the save dialog remembers its folder, may be cancelled, and says why it failed', async ({ app }) => {
  const { id } = await openBreak(app, winch)
  const { path } = await app.saved(() => choose(app, 'export-csv'))
  const folder = dirname(path)
  await app.restart()
  await app.goto(`/systems/${id}/break`)

  await app.electron.evaluate(
    ({ dialog }, filePath) => {
      globalThis.asked = []
      dialog.showSaveDialog = async (_, options) => ({
        canceled: globalThis.asked.push(options) === 1,
        filePath,
      })
    },
    join(folder, 'pulled out', 'jobs.csv'),
  )
  await choose(app, 'export-csv')
  await expect
    .poll(() => app.electron.evaluate(() => globalThis.asked))
    .toMatchObject([
      {
        defaultPath: path,
        filters: [{ extensions: ['csv'] }, { extensions: ['*'] }],
      },
    ])
  await expect(app.page.getByRole('button', { name: 'Export' })).not.toHaveAttribute('aria-busy', 'true')
  await choose(app, 'export-csv')
  await expect(app.page.getByRole('alert')).toContainText(
    'jobs.csv could not be saved: there is no such file or folder',
  )
  await expect(app.page.getByText('Exported')).toBeHidden()
  expect(readdirSync(folder)).toHaveLength(1)
})

test('the command opens the window, even from an editor’s terminal', async () => {
  const env = { ...process.env, TURNAROUND_DATA: test.info().outputPath('data'), ELECTRON_RUN_AS_NODE: '1' }
  expect(await firstLineOf(COMMAND, env)).toBe('Turnaround is open.')
})

test('a second start brings the first window forward, and ends', async ({ app }) => {
  await app.electron.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].focus = () => void (globalThis.raised = true)
  })
  const env = { ...process.env, TURNAROUND_DATA: app.dataFolder }
  expect(await firstLineOf(COMMAND, env)).toBe('Turnaround is already open.')
  await expect.poll(() => app.electron.evaluate(() => globalThis.raised)).toBe(true)
  expect(await windows(app)).toHaveLength(1)
})

test('the window comes back with its place, size and zoom', async ({ app }) => {
  // Wayland tells no window where it is.
  const bounds = {
    ...(process.env.XDG_SESSION_TYPE === 'wayland' ? { x: 0, y: 0 } : { x: 40, y: 60 }),
    width: 900,
    height: 600,
  }
  await expect.poll(() => windows(app)).toMatchObject([{ visible: true }])
  await app.electron.evaluate(
    ({ BrowserWindow }, to) => BrowserWindow.getAllWindows()[0].setBounds(to),
    bounds,
  )
  await choose(app, 'zoom-in')
  await choose(app, 'zoom-in')
  const expected = [{ ...bounds, visible: true, zoom: expect.closeTo(1.25) }]
  await expect.poll(() => windows(app)).toEqual(expected)
  await app.restart()
  await expect.poll(() => windows(app)).toEqual(expected)
})

test('closing the window asks before it loses what was typed', async ({ app }) => {
  await app.page.getByRole('link', { name: 'New system' }).click()
  await app.page.getByLabel('System name').fill('Half typed')
  app.page.on('dialog', () => undefined)
  const question = await app.electron.evaluate(
    ({ BrowserWindow, dialog }) =>
      new Promise((asked) => {
        dialog.showMessageBoxSync = (_, { message, buttons }) => {
          asked(message)
          return buttons.indexOf('Stay')
        }
        BrowserWindow.getAllWindows()[0].close()
      }),
  )
  expect(question).toBe('Leave without saving?')
  await expect(app.page.getByLabel('System name')).toHaveValue('Half typed')
})
