import { existsSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { expired } from '@main/store/rotation'
import { hajeeh } from '@shared/studies/examples'
import { DAMAGE, dataFileIn, makeNewer, runSql, withDatabase } from '../support/data-file'
import { seeded } from '../support/random'
import { tempFolder, testService } from '../support/service'
import { mission } from '../support/station'
import { everything, station } from '../support/station-service'

const HOUR = 3_600_000
const fileOf = (bytes: Buffer) => ({ name: 'backup.sqlite', base64: bytes.toString('base64') })
const backupsOf = async ({ call }) => (await call('data.status', {})).backups

async function workshop() {
  const app = await station()
  await app.add(mission(1, 'x'))
  await app.savePlan('March')
  await app.call('settings.set', { currency: 'PLN' })
  await app.call('studies.save', { solved: await app.call('study.solve', { study: hajeeh }) })
  const bytes = Buffer.from((await app.call('data.backUp', {})).file.base64, 'base64')
  return { app, bytes, data: await everything(app) }
}

describe('automatic backups', () => {
  function fakeClock() {
    vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] })
    onTestFinished(() => void vi.useRealTimers())
  }

  /** `data.retry` waits for a backup that is under way. */
  const settledBackups = async ({ call }) => (await call('data.retry', {})).backups

  it('are made each hour and on closing, but only after a change', async () => {
    fakeClock()
    const app = await station()
    for (const hour of [1, 2]) {
      vi.advanceTimersByTime(hour * HOUR)
      expect(await settledBackups(app)).toMatchObject([{ reason: 'automatic' }])
    }
    await app.add(mission(1))
    await app.close()
    await testService(app.dataFolder).close()
    const backups = await backupsOf(testService(app.dataFolder))
    const entriesIn = ({ name }) =>
      withDatabase(
        join(app.dataFolder, 'backups', name),
        (copy) => copy.prepare('SELECT * FROM log').all().length,
      )
    expect(backups.map(entriesIn)).toEqual([1, 0])
  })

  it('are made at the start when the last is over a day old, and old ones go', async () => {
    fakeClock()
    vi.setSystemTime('2031-03-01T12:00Z')
    const { dataFolder, close } = await station()
    await close()
    const abandoned = join(dataFolder, 'backups', 'unfinished-1')
    const notOurs = join(dataFolder, 'backups', 'notes.txt')
    for (const path of [abandoned, notOurs]) {
      writeFileSync(path, '')
      utimesSync(path, new Date(), new Date())
    }
    for (let start = 0; start < 9; start++) {
      vi.advanceTimersByTime(25 * HOUR)
      await testService(dataFolder).close()
    }
    const days = (await backupsOf(testService(dataFolder))).map(({ name }) => Number(name.slice(8, 10)))
    expect(days).toEqual([10, 9, 8, 7, 6, 5, 4])
    expect([abandoned, notOurs].map(existsSync)).toEqual([false, true])
  })

  it('that cannot be made are reported, and the work goes on', async () => {
    fakeClock()
    const app = await station()
    writeFileSync(join(app.dataFolder, 'backups'), 'a file where the folder should be')
    vi.advanceTimersByTime(HOUR)
    expect(await app.call('data.retry', {})).toMatchObject({
      problem: undefined,
      backupProblem: { kind: 'unreachable' },
    })
    expect((await app.add(mission(1))).entry.id).toBe(1)
  })

  it('thin out to the last 5, 7 days and 6 months, and never displace one made before an upgrade', () => {
    const made = (reason, hoursAgo) => ({
      name: '',
      bytes: 0,
      reason,
      madeAt: new Date(Date.parse('2031-12-20T23:00Z') - hoursAgo * HOUR),
    })
    const all = [
      ...Array.from({ length: 24 * 365 }, (_, age) => made('automatic', age)),
      made('before-upgrade', 9000),
    ]
    const gone = new Set(expired(all))
    expect(
      all.filter((each) => !gone.has(each)).map(({ madeAt }) => madeAt.toISOString().slice(5, 13)),
    ).toEqual([
      ...[23, 22, 21, 20, 19].map((hour) => `12-20T${hour}`),
      ...[19, 18, 17, 16, 15, 14].map((day) => `12-${day}T23`),
      ...['11-30', '10-31', '09-30', '08-31', '07-31'].map((day) => `${day}T23`),
      '12-10T23',
    ])
  })
})

describe('a restore', () => {
  it.each([
    ['as saved', (bytes) => bytes],
    ['packed', gzipSync],
  ])('moves everything to another laptop from a file %s', async (_, pack) => {
    const { bytes, data } = await workshop()
    const laptop = testService()
    await laptop.call('data.restoreFile', { file: fileOf(pack(bytes)) })
    expect(await everything(laptop)).toEqual(data)
    await laptop.close()
    expect(await everything(testService(laptop.dataFolder))).toEqual(data)
  })

  it('takes a backup that a database tool has given another page size', async () => {
    const { app, bytes, data } = await workshop()
    const copy = dataFileIn(tempFolder())
    writeFileSync(copy, bytes)
    runSql(copy, 'PRAGMA journal_mode = DELETE; PRAGMA page_size = 1024; VACUUM')
    await app.call('data.restoreFile', { file: fileOf(readFileSync(copy)) })
    expect(await everything(app)).toEqual(data)
  })

  it('first saves the present data, so that it can itself be undone', async () => {
    const { app, bytes, data } = await workshop()
    await app.add(mission(2, 'a'))
    const later = await everything(app)
    const { backups } = await app.call('data.restoreFile', { file: fileOf(bytes) })
    expect(await everything(app)).toEqual(data)
    expect(backups).toMatchObject([{ reason: 'before-restore' }])
    await app.call('data.restoreBackup', { name: backups[0].name })
    expect(await everything(app)).toEqual(later)
  })

  it.each([
    ...Object.entries(DAMAGE).map(
      ([name, harm]) => [name, harm, /is damaged|not a Turnaround backup/] as const,
    ),
    ['with a broken study', (file) => runSql(file, `UPDATE study_versions SET solved = '{'`), /is damaged/],
    ['that cannot be upgraded', (file) => runSql(file, 'PRAGMA user_version = 1'), /is damaged/],
    ['that is empty', (file) => writeFileSync(file, ''), /not a Turnaround backup/],
    [
      'packed and cut short',
      (file) => writeFileSync(file, gzipSync(readFileSync(file)).subarray(0, 99)),
      /cannot be unpacked/,
    ],
    ['from a newer version', makeNewer, /newer version/],
  ] as const)('refuses a file %s, and changes nothing', async (_, harm, words) => {
    const { app, bytes, data } = await workshop()
    const copy = dataFileIn(tempFolder())
    writeFileSync(copy, bytes)
    harm(copy)
    const { kind, message } = await app.refusal('data.restoreFile', { file: fileOf(readFileSync(copy)) })
    expect([kind, message]).toEqual(['invalid', expect.stringMatching(words)])
    expect(await everything(app)).toEqual(data)
    const folder = join(app.dataFolder, 'backups')
    expect(existsSync(folder) ? readdirSync(folder) : []).toEqual([])
  })

  it('of a file with a bad sector is refused, unless the sector held nothing', async () => {
    const random = seeded(8)
    const { app, bytes, data } = await workshop()
    for (let start = 0; start < bytes.length; start += 512) {
      const harmed = Buffer.from(bytes).fill(random.pick([0, 0xff, random.int(1, 254)]), start, start + 512)
      const reply = await app.service.call('data.restoreFile', { file: fileOf(harmed) })
      expect(reply.ok || reply.error.kind, `at byte ${start}`).toBeOneOf([true, 'invalid'])
      expect(await everything(app), `at byte ${start}`).toEqual(data)
    }
  })

  it('takes the name of a listed backup, and no path', async () => {
    const { refusal } = await station()
    expect((await refusal('data.restoreBackup', { name: '../turnaround.sqlite' })).kind).toBe('missing')
  })
})
