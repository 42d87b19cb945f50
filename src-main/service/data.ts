import { readFileSync } from 'node:fs'
import { gunzipSync, gzipSync } from 'node:zlib'
import type { dataApi, DataStatus } from '@shared/api/data'
import { AppError } from '@shared/errors'
import { MAX } from '@shared/model/limits'
import { exported } from '../exchange/files'
import { localNow, localTimeOf } from '@shared/model/clock'
import type { Context, Handlers } from './context'

const GZIP_MAGIC = Buffer.from([0x1f, 0x8b])

function unpacked(bytes: Buffer): Buffer {
  if (!bytes.subarray(0, GZIP_MAGIC.length).equals(GZIP_MAGIC)) return bytes
  try {
    return gunzipSync(bytes, { maxOutputLength: MAX.backupBytes })
  } catch (error) {
    if (error instanceof RangeError)
      throw new AppError('too-large', `This file unpacks to more than ${MAX.backupBytes / 2 ** 20} MB.`)
    throw new AppError(
      'invalid',
      'This file is damaged and cannot be unpacked. Your data has not been changed.',
    )
  }
}

export function dataHandlers({ dataFile }: Context): Handlers<typeof dataApi> {
  const status = (): DataStatus => ({
    file: dataFile.path,
    problem: dataFile.problem,
    backups: dataFile.backups.list().map(({ madeAt, ...backup }) => ({ ...backup, at: localTimeOf(madeAt) })),
    backupProblem: dataFile.backupProblem,
    setAside: dataFile.setAside,
  })

  return {
    'data.status': status,
    'data.retry': () => dataFile.retry().then(status),
    'data.startEmpty': () => dataFile.startEmpty().then(status),

    'data.backUp': () => {
      const title = `Turnaround backup ${localNow().replace('T', ' ')}`
      const bytes = dataFile.snapshot()
      if (bytes.length <= MAX.fileBytes) return exported(title, 'sqlite', { bytes })
      const packed = bytes.length <= MAX.backupBytes ? gzipSync(bytes) : bytes
      if (packed.length <= MAX.fileBytes) return exported(title, 'sqlite.gz', { bytes: packed })
      throw new AppError(
        'too-large',
        `The data is too large to save from here. Close Turnaround and copy ${dataFile.path} instead.`,
      )
    },

    'data.restoreFile': ({ file }) =>
      dataFile.restore(unpacked(Buffer.from(file.base64, 'base64'))).then(status),

    'data.restoreBackup': ({ name }) => {
      const backup = dataFile.backups.list().find((listed) => listed.name === name)
      if (!backup) throw new AppError('missing', 'This backup is no longer there. Choose another.')
      return dataFile.restore(readFileSync(dataFile.backups.pathOf(backup))).then(status)
    },
  }
}
