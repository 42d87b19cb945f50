import { readLives } from '@main/exchange/tables/lives'
import { expect, test } from 'vitest'
import { bytesOf } from '../support/tables'

const read = (text: string) => {
  const { table, data } = readLives(bytesOf(text), {})
  return { lives: data?.lives, faults: table.preview().faults.map(({ row, column }) => `${column}${row}`) }
}

test.each([
  'time,failed\n1850.5,1\n4000,0',
  'Hours;Status\n1.850,5;F\n4.000;S',
  'TIME\tCensored\n1850.5\tno\n4000\tyes',
])('%j is one failure and one survivor', (text) => {
  expect(read(text).lives).toEqual([
    { time: 1850.5, failed: true, count: 1, entry: 0 },
    { time: 4000, failed: false, count: 1, entry: 0 },
  ])
})

test('a bare list of times is a list of failures', () => {
  expect(read('120\n340\n').lives).toMatchObject([
    { time: 120, failed: true },
    { time: 340, failed: true },
  ])
})

test('1 under "censor" could mean either, so it is refused', () => {
  expect(read('time,censor\n120,1\n340,0')).toEqual({ faults: ['B2', 'B3'] })
})

test('a negative time, an entry after the end and an empty flag are named', () => {
  expect(read('time,failed,entry\n-5,1,0\n100,1,200\n100,,0')).toEqual({ faults: ['A2', 'C3', 'B4'] })
})
