import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { describe, expect, it, onTestFinished } from 'vitest'
import { openService } from '@main/service'
import { DataFile } from '@main/store/data-file'
import { MIGRATIONS } from '@main/store/migrations'
import { asStorageError } from '@main/store/problems'
import { DAMAGE, dataFileIn, makeNewer, runSql } from '../support/data-file'
import { tempFolder, testService } from '../support/service'
import { mission, replacement, stationSetup } from '../support/station'
import { everything, station } from '../support/station-service'

/** A workshop's folder after the app has closed, and so with a backup. */
async function closedWorkshop() {
  const app = await station()
  await app.add(mission(1, 'x'))
  const data = await everything(app)
  await app.close()
  return { folder: app.dataFolder, file: dataFileIn(app.dataFolder), data }
}

describe.each([
  ...Object.entries(DAMAGE).map(([name, harm]) => ({ name, harm, kind: 'damaged' })),
  { name: 'from a newer version', harm: makeNewer, kind: 'newer' },
])('a file $name', ({ harm, kind }) => {
  it('is named, never written to, and set aside whole when a backup is restored', async () => {
    const { folder, file, data } = await closedWorkshop()
    harm(file)
    const bytes = readFileSync(file)
    const refusing = testService(folder)
    expect((await refusing.call('data.retry', {})).problem?.kind).toBe(kind)
    expect(await refusing.refusal('systems.create', { setup: stationSetup() })).toMatchObject({
      kind: 'storage',
      message: expect.stringMatching(/restore a backup/i),
    })
    await refusing.close()
    expect(readFileSync(file).equals(bytes)).toBe(true)

    const app = testService(folder)
    const { backups } = await app.call('data.status', {})
    expect(backups).toHaveLength(1)
    const { problem, setAside } = await app.call('data.restoreBackup', { name: backups[0].name })
    expect(problem).toBeUndefined()
    expect(readFileSync(setAside[0]).equals(bytes)).toBe(true)
    expect(await everything(app)).toEqual(data)
  })
})

it.each([
  ['deleted', (file) => rmSync(file)],
  ['emptied', (file) => writeFileSync(file, '')],
])('a file that was %s is missed, not silently made anew', async (_, harm) => {
  const { folder, file } = await closedWorkshop()
  harm(file)
  expect((await testService(folder).call('data.status', {})).problem?.kind).toBe('lost')
})

it('starting empty keeps the damaged file and the backups, and leaves sound data alone', async () => {
  const { folder, file } = await closedWorkshop()
  DAMAGE['cut short'](file)
  const { call } = testService(folder)
  expect(await call('data.startEmpty', {})).toMatchObject({
    problem: undefined,
    setAside: [expect.any(String)],
    backups: [{}],
  })
  await call('systems.create', { setup: stationSetup() })
  await call('data.startEmpty', {})
  expect(await call('systems.list', {})).toHaveLength(1)
})

it('a file that was moved opens again once it is put back', async () => {
  const { folder, file, data } = await closedWorkshop()
  renameSync(file, `${file}.moved`)
  const app = testService(folder)
  expect((await app.refusal('systems.list', {})).kind).toBe('storage')
  renameSync(`${file}.moved`, file)
  await app.call('data.retry', {})
  expect(await everything(app)).toEqual(data)
})

it('a fault that is not the file’s is not called damage, and nothing may replace the file', async () => {
  const { folder } = await closedWorkshop()
  const dataFile = new DataFile(folder, [...MIGRATIONS, 'NO SUCH STATEMENT'])
  onTestFinished(() => dataFile.close())
  await expect(dataFile.startEmpty()).rejects.toThrow(/The computer reported: .*syntax error/)
  expect(dataFile.setAside).toEqual([])
})

it('a data folder that cannot be made is named, and what needs no data still works', async () => {
  const notAFolder = join(tempFolder(), 'file')
  writeFileSync(notAFolder, '')
  const service = openService({ dataFolder: join(notAFolder, 'data'), solver: undefined as never })
  onTestFinished(() => service.close())
  expect(await service.call('data.status', {})).toMatchObject({ value: { problem: { kind: 'unreachable' } } })
  expect(await service.call('settings.get', {})).toMatchObject({ value: { theme: 'system' } })
})

describe('while the app runs', () => {
  it('damage stops all writing, and never pushes out a sound backup', async () => {
    const { folder, file } = await closedWorkshop()
    const { call, refusal, close } = testService(folder)
    await call('stock.set', { name: 'Seal', quantity: 1 })
    DAMAGE['with garbage inside a set-up'](file)
    expect((await refusal('systems.get', { id: 1 })).message).toMatch(/^The data file is damaged/)
    expect((await refusal('stock.set', { name: 'Belt', quantity: 1 })).kind).toBe('storage')
    await close()
    expect((await testService(folder).call('data.status', {})).backups).toHaveLength(1)
  })

  it('an upgrade by another host stops this one', async () => {
    const { refusal, dataFolder } = await station()
    makeNewer(dataFileIn(dataFolder))
    expect((await refusal('stock.set', { name: 'Seal', quantity: 1 })).message).toMatch(/newer version/)
  })

  it('a host that is holding the data makes the other wait, then say so', async () => {
    const { call, refusal, dataFolder } = await station()
    const other = new Database(dataFileIn(dataFolder))
    other.exec('BEGIN IMMEDIATE')
    expect((await refusal('stock.set', { name: 'Seal', quantity: 1 })).message).toMatch(
      /^Another window or program/,
    )
    other.close()
    expect(await call('stock.set', { name: 'Seal', quantity: 1 })).toHaveLength(3)
  })

  // Windows lets nobody delete or replace a file that is open.
  describe.skipIf(process.platform === 'win32')('on a system that allows it', () => {
    it('a file that is deleted is saved as a backup, to the last entry', async () => {
      const app = await station()
      await app.add(mission(1, 'x'))
      const data = await everything(app)
      rmSync(app.dataFolder, { recursive: true })
      const { problem, backups } = await app.call('data.status', {})
      expect(problem?.kind).toBe('lost')
      await app.call('data.restoreBackup', { name: backups[0].name })
      expect(await everything(app)).toEqual(data)
    })

    it('a host follows another that has replaced a damaged file', async () => {
      const { folder, file, data } = await closedWorkshop()
      const [first, second] = [testService(folder), testService(folder)]
      await Promise.all([everything(first), everything(second)])
      DAMAGE['with garbage inside a set-up'](file)
      await first.refusal('systems.list', {})
      await first.call('data.restoreBackup', { name: (await first.call('data.status', {})).backups[0].name })
      await first.call('settings.set', { currency: 'EUR' })
      expect((await everything(second)).systems).toEqual(data.systems)
      await second.call('settings.set', { theme: 'dark' })
      expect(await first.call('settings.get', {})).toMatchObject({ currency: 'EUR', theme: 'dark' })
    })
  })
})

it('a write that fails part-way through work leaves condition, stock and history as they were', async () => {
  const app = await station()
  await app.add(mission(1, 'x'))
  const before = await everything(app)
  runSql(
    dataFileIn(app.dataFolder),
    `CREATE TRIGGER fail BEFORE INSERT ON log_stamps BEGIN SELECT raise(ABORT, 'the last write fails'); END`,
  )
  await expect(app.add(replacement(2, 'Basket', 'x'))).rejects.toThrow('the last write fails')
  expect(await everything(app)).toEqual(before)
})

it.each([
  ['SQLITE_FULL', 'full'],
  ['ENOSPC', 'full'],
  ['EDQUOT', 'full'],
  ['SQLITE_READONLY_DBMOVED', 'read-only'],
  ['EROFS', 'read-only'],
  ['EACCES', 'read-only'],
  ['SQLITE_CORRUPT_INDEX', 'damaged'],
  ['SQLITE_IOERR_WRITE', 'unreachable'],
  ['SQLITE_CONSTRAINT', undefined],
])('%s is explained as %s, unless it is about another file', (code, kind) => {
  const folder = tempFolder()
  expect(asStorageError(Object.assign(new Error(), { code }), folder)?.problem.kind).toBe(kind)
  expect(asStorageError(Object.assign(new Error(), { code, path: 'font.ttf' }), folder)).toBeUndefined()
})
