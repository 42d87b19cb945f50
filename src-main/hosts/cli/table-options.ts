// The options that settle what a table leaves open.
import { own } from '@shared/model/fields'
import type { TableChoices } from '@shared/model/table'
import { ENCODINGS } from '@shared/text/encodings'
import { DATE_ORDERS } from '@shared/text/parse-date'
import { misuse } from './arguments'
import type { Invocation, Option } from './verb'

export const TABLE_OPTIONS: Record<string, Option> = {
  sheet: { value: 'NAME', help: 'The sheet of a workbook to read' },
  encoding: { value: 'NAME', help: 'The code page of a table, such as windows-1250' },
  decimal: { value: 'point|comma', help: 'The decimal mark, where a table leaves 1,250 in doubt' },
  dates: { value: 'dmy|mdy|ymd', help: 'The order of dates, where a table leaves 03/04/2026 in doubt' },
  'header-row': { value: 'N', help: "The row of a table's headers, or 0 for none" },
  columns: { value: 'A=FIELD,…', help: 'What columns hold, as in B=components,F=ignore' },
}

const MARKS = { point: '.', '.': '.', comma: ',', ',': ',' } as const

function columnsIn(text: string): Record<string, string> | undefined {
  const pairs = text.split(',').map((pair) => /^([a-z]{1,2})=(.+)$/.exec(pair.trim()))
  if (!pairs.every((pair) => pair !== null)) return undefined
  return Object.fromEntries(pairs.map(([, letter, key]) => [letter.toUpperCase(), key.replaceAll(' ', '-')]))
}

export function tableChoices(options: Invocation['options']): TableChoices {
  function choice<Value>(
    name: string,
    expected: string,
    read: (text: string) => Value | undefined,
  ): Value | undefined {
    const text = options.get(name)
    const value = text === undefined ? undefined : read(text.toLowerCase())
    if (text !== undefined && value === undefined)
      throw misuse(`--${name}: must be ${expected}, not "${text}"`)
    return value
  }
  return {
    sheet: options.get('sheet'),
    encoding: choice('encoding', `one of ${ENCODINGS.join(', ')}`, (text) =>
      ENCODINGS.find((encoding) => encoding === text.replace(/^cp/, 'windows-').replace('utf8', 'utf-8')),
    ),
    decimal: choice('decimal', 'point or comma', (text) => own(MARKS, text)),
    dateOrder: choice('dates', 'dmy, mdy or ymd', (text) => DATE_ORDERS.find((order) => order === text)),
    headerRow: choice('header-row', 'a whole number', (text) =>
      /^\d{1,6}$/.test(text) ? Number(text) : undefined,
    ),
    columns: choice('columns', 'pairs such as B=components,F=ignore', columnsIn),
  }
}
