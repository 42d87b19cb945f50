import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from '@playwright/test'
import { pdfText } from '../e2e/support/app'
import { firstLineOf, planInBrowser } from '../e2e/support/command'
import { ROOT } from '../e2e/support/host'
import { manyCrews, manyCrewsBest } from '../e2e/support/many-crews'
import { electron, run, test, usersEnv } from './support'

const SOURCES = {
  'the tarball'(folder: string) {
    run(ROOT, ['npm', 'pack', '--pack-destination', folder])
    return `./${readdirSync(folder)[0]}`
  },
  'the last commit': () => `git+${pathToFileURL(ROOT)}`,
}

for (const [name, source] of Object.entries(SOURCES)) {
  test(`an install of ${name} plans a file, writes a PDF and opens the app`, async ({ folder, page }) => {
    run(folder, ['npm', 'install', '--prefix', '.', '--prefer-offline', '--no-audit', source(folder)])
    const turnaround = join(folder, 'node_modules/.bin/turnaround')

    writeFileSync(join(folder, 'crews.json'), JSON.stringify(manyCrews))
    const plan = JSON.parse(run(folder, [turnaround, 'plan', 'crews.json', '--json', '--pdf', 'order.pdf']))
    expect(plan).toMatchObject({ status: 'optimal', reliability: expect.closeTo(manyCrewsBest, 9) })
    expect(await pdfText(readFileSync(join(folder, 'order.pdf')))).toContain(manyCrews.name)

    const env = { ...usersEnv, TURNAROUND_DATA: join(folder, 'data') }
    await planInBrowser([turnaround], { ...env, TURNAROUND_HOST: 'browser' }, page)
    if (electron) expect(await firstLineOf([turnaround], env)).toBe('Turnaround is open.')
  })
}
