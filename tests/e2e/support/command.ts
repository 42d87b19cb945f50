import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'
import { expect, type Page } from '@playwright/test'
import { readAddress } from './browser-host'
import { ROOT } from './host'
import { button } from './plant'

/** The built command, under the Node that started npm. That may be as old as 20, unlike the tests' own. */
export const COMMAND = [process.env.npm_node_execpath ?? process.execPath, join(ROOT, 'out/main/cli.cjs')]

/** Starts `turnaround` with no arguments, gives it to `use`, and ends it. */
async function whileOpen<Result>(
  [program, ...args]: string[],
  env: NodeJS.ProcessEnv,
  use: (output: Readable) => Promise<Result>,
) {
  const command = spawn(program, args, {
    env: { ...env, BROWSER: 'none', TURNAROUND_PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  // The output closes only once every process that the command started has ended too.
  const closed = once(command, 'close')
  try {
    return await use(command.stdout)
  } finally {
    command.kill()
    command.stdout.resume()
    await closed
  }
}

/** Plans an example at the address that the command prints. Gives that, and the lines before it. */
export const planInBrowser = (command: string[], env: NodeJS.ProcessEnv, page: Page) =>
  whileOpen(command, env, async (output) => {
    const printed = await readAddress(output)
    await page.goto(printed.address)
    await button(page, 'Try an example').click()
    await expect(page.getByText('Proved best')).toBeVisible()
    return printed
  })

export const firstLineOf = (command: string[], env: NodeJS.ProcessEnv) =>
  whileOpen(command, env, async (output) => {
    for await (const line of createInterface(output)) return line
  })
