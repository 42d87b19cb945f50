// The parts of a ZIP file. zlib stops at the size that a part declares, which no ZIP library at hand does.
import { inflateRawSync } from 'node:zlib'
import { AppError } from '@shared/errors'
import { MAX } from '@shared/model/limits'

interface Entry {
  deflated: boolean
  packedSize: number
  size: number
  offset: number
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1')
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1')
const DIRECTORY_ENTRY = 0x02014b50
const SEE_ZIP64 = 0xffffffff
const MOST_ENTRIES = 20_000

/** Real sheets pack to about a tenth. Past this size, one that packs far better is padding. */
const SUSPECT = { size: 16 * 2 ** 20, ratio: 200 }

export const damaged = (): AppError =>
  new AppError(
    'invalid',
    'The workbook is damaged or incomplete. Open it in a spreadsheet and save it again.',
  )

function entryAt(zip: Buffer, at: number, extra: Buffer): Entry {
  let wide = 0
  while (wide + 4 <= extra.length && extra.readUInt16LE(wide) !== 1) wide += 4 + extra.readUInt16LE(wide + 2)
  let next = wide + 4
  const [size, packedSize, offset] = [24, 20, 42].map((field) => {
    const value = zip.readUInt32LE(at + field)
    return value === SEE_ZIP64 ? Number(extra.readBigUInt64LE((next += 8) - 8)) : value
  })
  return { deflated: zip.readUInt16LE(at + 10) !== 0, size, packedSize, offset }
}

function directoryOf(zip: Buffer): Map<string, Entry> {
  const entries = new Map<string, Entry>()
  const end = zip.lastIndexOf(END_OF_DIRECTORY)
  if (end < 0) throw damaged()
  let at = zip.readUInt32LE(end + 16)
  if (at === SEE_ZIP64) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_DIRECTORY_64) + 48))
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY && entries.size < MOST_ENTRIES) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28)
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30)
    const name = zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/')
    entries.set(name.toLowerCase(), entryAt(zip, at, zip.subarray(nameEnd, extraEnd)))
    at = extraEnd + zip.readUInt16LE(at + 32)
  }
  return entries
}

function unpack(zip: Buffer, { deflated, packedSize, size, offset }: Entry): Buffer {
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28)
  const packed = zip.subarray(start, start + packedSize)
  const bytes = deflated
    ? inflateRawSync(packed, { maxOutputLength: size + 1, chunkSize: size + 64 })
    : packed
  if (bytes.length !== size) throw damaged()
  return bytes
}

/** An offset that points outside the file throws a RangeError, and zlib has errors of its own. */
function orDamaged<Value>(read: () => Value): Value {
  try {
    return read()
  } catch {
    throw damaged()
  }
}

/** Gives a part's bytes by its path. All that is ever asked for counts towards one limit. */
export function openZip(bytes: Uint8Array): (path: string) => Buffer | undefined {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const entries = orDamaged(() => directoryOf(zip))
  let unpacked = 0
  return (path) => {
    const entry = entries.get(path.toLowerCase())
    if (!entry) return undefined
    unpacked += entry.size
    if (unpacked > MAX.unpackedBytes || (unpacked > SUSPECT.size && unpacked > zip.length * SUSPECT.ratio)) {
      const size = Math.round(unpacked / 2 ** 20).toLocaleString('en')
      throw new AppError(
        'too-large',
        `The workbook unpacks to ${size} MB or more, which is too large. Save the sheet alone, as CSV.`,
      )
    }
    return orDamaged(() => unpack(zip, entry))
  }
}
