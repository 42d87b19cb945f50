import { readScenario, readStudy } from '@main/exchange/json/files'
import { livesFromTable } from '@main/exchange/tables/lives'
import { AppError } from '@shared/errors'
import { MAX } from '@shared/model/limits'
import { castroCavalca } from '@shared/studies/examples'
import { unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import pumpStation from '../../../resources/examples/pump-station.json'
import { seeded, type Random } from '../support/random'
import { bytesOf, CLEAN, HEADER, systemIn } from '../support/tables'
import { workbook } from '../support/workbook'

const sheet = workbook({ Plant: CLEAN.split('\n').map((line) => line.split(',')) })
const refusal = (kind: string, words: string) =>
  expect.objectContaining({ kind, message: expect.stringContaining(words) })

const rowsOfSubsystems = (count: number) =>
  [HEADER, ...Array.from({ length: count }, (_, i) => `S${i},3,1,1,0.9,10,1,,,`)].join('\n')

test('the stated number of subsystems is read, and one more is refused', () => {
  expect(systemIn(rowsOfSubsystems(MAX.subsystems)).scenario?.subsystems).toHaveLength(20_000)
  expect(() => systemIn(rowsOfSubsystems(MAX.subsystems + 1))).toThrow(refusal('too-large', '20,000'))
})

test('too many columns and too many bytes are refused', () => {
  expect(() => systemIn(`${HEADER}${',x'.repeat(MAX.tableColumns)}\n`)).toThrow(refusal('too-large', '500'))
  expect(() => systemIn(Buffer.alloc(MAX.fileBytes + 1, 'a'))).toThrow(refusal('too-large', '64 MB'))
})

test('a small workbook that unpacks huge is refused, also when it lies about its size', () => {
  const padded = { ...unzipSync(sheet), 'xl/worksheets/sheet1.xml': Buffer.alloc(40 * 2 ** 20, ' ') }
  const honest = Buffer.from(zipSync(padded))
  expect(honest.length).toBeLessThan(100_000)
  expect(() => systemIn(honest)).toThrow(refusal('too-large', 'unpacks to 40 MB'))

  const NAME_AT = 46
  const SIZE_AT = 24
  honest.writeUInt32LE(1000, honest.lastIndexOf('xl/worksheets/sheet1.xml') - NAME_AT + SIZE_AT)
  expect(() => systemIn(honest)).toThrow(refusal('invalid', 'damaged'))
})

test('deep nesting is refused', () => {
  expect(() => readScenario(bytesOf('['.repeat(1_000_000)))).toThrow(refusal('too-large', 'nested deeper'))
})

test.each([
  ['\xd0\xcf\x11\xe0\xa1\xb1', '.xls'],
  ['%PDF-1.7', 'PDF'],
  ['<html><table>', 'web page'],
])('a file that starts %j is told what it is', (start, words) => {
  expect(() => systemIn(Buffer.from(start, 'latin1'))).toThrow(refusal('invalid', words))
})

const SCRAPS = [
  '"',
  ',',
  ';',
  '\n',
  '\0',
  '-',
  '1e999',
  '%',
  '<',
  '>',
  '/>',
  '&',
  '{',
  ']',
  'null',
  '__proto__',
  '\ufeff',
]

function mangledBytes(bytes: Uint8Array, random: Random): Uint8Array {
  for (let changes = random.int(1, 3); changes > 0; changes--) {
    const at = random.int(0, bytes.length)
    const put = random.chance(0.7) ? bytesOf(random.pick(SCRAPS)) : Buffer.of(random.int(0, 255))
    bytes = Buffer.concat([bytes.subarray(0, at), put, bytes.subarray(at + random.pick([0, 1, 1, 5, 500]))])
  }
  return bytes
}

function mangledPart(random: Random): Uint8Array {
  const parts = unzipSync(sheet)
  const path = random.pick(Object.keys(parts))
  return zipSync({ ...parts, [path]: mangledBytes(parts[path], random) })
}

const from = (file) => (random: Random) => mangledBytes(bytesOf(file), random)

test.each([
  ['a table', systemIn, from(CLEAN)],
  ['a workbook', systemIn, from(sheet)],
  ['a part of a workbook', systemIn, mangledPart],
  [
    'life data',
    (bytes) => livesFromTable(bytes, {}),
    from('time,failed,count,entry\n1850,1,1,0\n4000,0,6,150'),
  ],
  ['a scenario', readScenario, from(JSON.stringify(pumpStation))],
  ['a study', readStudy, from(JSON.stringify(castroCavalca))],
])('%s that is mangled is read or clearly refused', async (_, read, mangle) => {
  const crashes = []
  for (let seed = 0; seed < 500; seed++) {
    try {
      await read(mangle(seeded(seed)))
    } catch (error) {
      if (!(error instanceof AppError) || error.kind === 'internal' || !error.message)
        crashes.push({ seed, error })
    }
  }
  expect(crashes).toEqual([])
})
