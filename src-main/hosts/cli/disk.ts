import { closeSync, openSync, readSync, writeFileSync } from 'node:fs'
import { AppError } from '@shared/errors'
import { checkFileSize } from '@shared/file-size'
import { MAX } from '@shared/model/limits'
import { causeOf } from '../file-errors'

const STANDARD_INPUT = 0
const CHUNK_BYTES = 1 << 20

const failure = (path: string, doing: string, error: unknown): AppError =>
  new AppError('invalid', `${path}: cannot be ${doing}: ${causeOf(error)}`)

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
    checkFileSize(bytes.length)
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
