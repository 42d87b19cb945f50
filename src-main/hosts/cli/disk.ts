import { closeSync, openSync, readSync, writeFileSync } from 'node:fs'
import { AppError } from '@shared/errors'
import { MAX } from '@shared/model/limits'
import { checkFileSize } from '../../exchange/decode'

const STANDARD_INPUT = 0
const CHUNK_BYTES = 1 << 20

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'a part of that path is not a folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EBUSY', 'another program has it open'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['EAGAIN', 'nothing was piped in'],
])

function failure(path: string, doing: string, error: unknown): AppError {
  const { code = '', message } = error as NodeJS.ErrnoException
  return new AppError('invalid', `${path}: cannot be ${doing}: ${CAUSES.get(code) ?? message}`)
}

/** A pipe has no size to ask for, so this reads until the end or just past the limit. */
function readBounded(descriptor: number): Buffer {
  const buffer = Buffer.allocUnsafeSlow(MAX.fileBytes + CHUNK_BYTES)
  let size = 0
  let read: number
  do {
    read = readSync(descriptor, buffer, size, CHUNK_BYTES, null)
    size += read
  } while (read > 0 && size <= MAX.fileBytes)
  return Buffer.from(buffer.subarray(0, size))
}

function readBytes(path: string): Buffer {
  try {
    if (path === '-') return readBounded(STANDARD_INPUT)
    const descriptor = openSync(path, 'r')
    try {
      return readBounded(descriptor)
    } finally {
      closeSync(descriptor)
    }
  } catch (error) {
    throw failure(path, 'read', error)
  }
}

/** Hands a file's bytes to a reader, and puts the file's name before each of its complaints. */
export async function readInput<Value>(
  path: string,
  read: (bytes: Buffer) => Value | Promise<Value>,
): Promise<Value> {
  const bytes = readBytes(path)
  try {
    checkFileSize(bytes)
    return await read(bytes)
  } catch (error) {
    if (!(error instanceof AppError)) throw error
    const label = path === '-' ? 'standard input' : path
    throw new AppError(
      error.kind,
      error.message.replace(/^/gm, () => `${label}: `),
      error.faults,
    )
  }
}

export function writeOutput(path: string, bytes: Uint8Array): void {
  try {
    writeFileSync(path, bytes)
  } catch (error) {
    throw failure(path, 'written', error)
  }
}
