import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { DataFile } from '@main/store/data-file'
import { migrate, MIGRATIONS, versionOf } from '@main/store/migrations'
import { scenarioOf } from '@shared/planning/scenario-of'
import { dataFileIn, withDatabase } from '../support/data-file'
import { tempFolder, testService } from '../support/service'
import { everything } from '../support/station-service'

/** make-fixture.ts writes one, and says what it holds. */
const fixture = (version: number) => join(import.meta.dirname, 'fixtures', `v${version}.sqlite`)

function folderAt(version: number) {
  const folder = tempFolder()
  copyFileSync(fixture(version), dataFileIn(folder))
  return folder
}

const schemaOf = (database) => database.prepare('SELECT sql FROM sqlite_schema ORDER BY name').pluck().all()

const TRANSFERS = ['Transfer 1', 'Transfer 2'].map((name) => ({
  setup: { name },
  type: { name: 'Transfer station' },
}))

const PIPELINE = {
  name: 'Pipeline',
  machines: TRANSFERS,
  order: { state: 'open', orders: [{ name: 'Transfer 1' }] },
  scenarios: [{ name: 'April' }],
}

const contentsAt = (version: number) => ({
  settings: { currency: 'PLN', currencyFromLocale: false },
  stock: [{ name: 'Basket', quantity: 1 }, { name: 'Pump' }],
  studies: version >= 2 ? [{ kind: 'rates' }] : [],
  fleets: version >= 5 ? [PIPELINE] : [],
  systems: [
    {
      setup: { name: 'Station' },
      break: { limits: { cost: 400 } },
      condition: {
        a: { failed: true, age: 230 },
        b: { failed: false, age: 100 },
        x: { failed: true, age: 0 },
      },
      log: [{ kind: 'correction', tapped: true }, { kind: 'work' }, { kind: 'mission', note: 'Łożysko' }],
      scenarios: [{ name: 'March', result: { status: 'optimal', cost: 400 } }],
    },
    ...(version >= 5 ? TRANSFERS : []),
  ],
})

describe.each(MIGRATIONS.map((_, index) => index + 1))('a database of version %i', (version) => {
  it('is still what its migrations make, so none of them has been edited', () => {
    const made = withDatabase(':memory:', (database) => {
      migrate(database, MIGRATIONS.slice(0, version))
      return schemaOf(database)
    })
    expect(withDatabase(dataFileIn(folderAt(version)), schemaOf)).toEqual(made)
  })

  it('opens with all its data, after a backup if it needs an upgrade, and can be worked on', async () => {
    const app = testService(folderAt(version))
    expect(await everything(app)).toMatchObject(contentsAt(version))
    const saved = (await app.call('data.status', {})).backups.filter(
      ({ reason }) => reason === 'before-upgrade',
    )
    expect(saved.map(({ name }) => withDatabase(join(app.dataFolder, 'backups', name), versionOf))).toEqual(
      version < MIGRATIONS.length ? [version] : [],
    )
    const { setup, stock } = await app.call('log.remove', { id: 2, revision: 1 })
    expect(stock.Basket).toBe(2)
    expect((await app.call('systems.update', { id: 1, revision: 1, setup })).revision).toBe(2)
    const { scenario, result } = await app.call('scenarios.get', { id: 1 })
    expect(
      (await app.call('export.plan', { as: 'csv', scenario, plan: result as never, locale: '' })).warnings,
    ).toEqual([])
  })

  it('is restored from a file', async () => {
    const app = testService()
    await app.call('data.restoreFile', {
      file: { name: 'old.sqlite', base64: readFileSync(fixture(version), 'base64') },
    })
    expect(await everything(app)).toMatchObject(contentsAt(version))
  })
})

it('the id of a deleted scenario is not used again after an upgrade', async () => {
  const folder = folderAt(4)
  withDatabase(dataFileIn(folder), (database) => database.exec('DELETE FROM scenarios'))
  const { call } = testService(folder)
  const scenario = scenarioOf(await call('systems.get', { id: 1 }))
  const result = await call('plan.solve', { scenario })
  expect((await call('scenarios.save', { systemId: 1, name: 'May', scenario, result })).id).toBe(2)
})

it('a migration that fails part-way leaves the file at its old version, with all its data', async () => {
  const folder = folderAt(MIGRATIONS.length)
  const upgrading = new DataFile(folder, [...MIGRATIONS, 'DELETE FROM log; DROP TABLE no_such_table'])
  await upgrading.ready()
  expect(upgrading.problem?.advice).toMatch(/no such table/)
  await upgrading.close()
  expect(await everything(testService(folder))).toMatchObject(contentsAt(MIGRATIONS.length))
})

it('no migration runs unless its backup has been made', async () => {
  const folder = folderAt(1)
  writeFileSync(join(folder, 'backups'), 'a file where the folder should be')
  expect((await testService(folder).call('data.status', {})).problem).toBeDefined()
  expect(withDatabase(dataFileIn(folder), versionOf)).toBe(1)
})
