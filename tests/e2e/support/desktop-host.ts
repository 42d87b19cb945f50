import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { _electron, errors, expect, type ElectronApplication } from '@playwright/test'
import { electronFlags, findElectron } from '../../../src-main/hosts/launcher/machine.js'
import { ROOT, type Host } from './host'

/** How to start the desktop app. `TURNAROUND_APP` names a packaged app.asar to run in place of the checkout. */
function desktopCommand(dataFolder: string, app = process.env.TURNAROUND_APP ?? ROOT) {
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env as Record<string, string>
  return {
    executablePath: findElectron(ROOT)!,
    args: [...electronFlags(), '--lang=en-GB', app],
    cwd: dataFolder,
    env: { ...env, TURNAROUND_DATA: dataFolder, LANGUAGE: 'en_GB' },
  }
}

export async function startDesktopHost(
  dataFolder: string,
  app?: string,
): Promise<Host & { electron: ElectronApplication }> {
  const launch = () =>
    _electron.launch({ ...desktopCommand(dataFolder, app), colorScheme: null, timeout: 30_000 })
  // On a busy machine, Playwright now and then never gets its hold on a starting Electron.
  const electron = await launch().catch((error) =>
    error instanceof errors.TimeoutError ? launch() : Promise.reject(error),
  )
  const page = await electron.firstWindow()
  await page.waitForLoadState()

  return {
    page,
    electron,
    // Native dialogs cannot be driven, so these two answer in the user's place.
    async catchSave(folder, action) {
      await electron.evaluate(({ dialog }, folder) => {
        dialog.showSaveDialog = (async (_: unknown, { defaultPath }: { defaultPath: string }) => ({
          canceled: false,
          filePath: `${folder}/${defaultPath.split(/[/\\]/).at(-1)}`,
        })) as never
      }, folder)
      await action()
      const saved = () => readdirSync(folder).filter((name) => !name.endsWith('.partial'))
      await expect.poll(saved, { timeout: 60_000 }).toHaveLength(1)
      return join(folder, saved()[0])
    },
    async answerPick(path, action) {
      await electron.evaluate(({ dialog }, path) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] })
      }, path)
      await action()
    },
    async close() {
      page.on('dialog', () => undefined)
      await electron.evaluate(({ dialog }) => void (dialog.showMessageBoxSync = () => 0))
      await electron.close()
    },
  }
}
