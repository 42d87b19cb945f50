// Life data: how long each unit ran, and whether it failed.
import type { LifeData } from '@shared/api/imports'
import { amount, count } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import type { TableChoices } from '@shared/model/table'
import { unitOf } from '@shared/text/parse-number'
import { textOf } from './reader/cells'
import { failedIn, SURVIVAL_HEADERS } from './reader/flags'
import type { Field, NumberField } from './reader/headers'
import { numbersIn } from './reader/numbers'
import { settle } from './reader/settle'
import { Table, type TableKind } from './reader/table'

/** Some programs write 1 under these for a failure, and others for a survivor. */
const UNCLEAR = ['censor', 'censoring', 'cens']

const TIME: NumberField = {
  label: 'Time',
  names: [
    'time to failure',
    'ttf',
    'failure time',
    'life',
    'lifetime',
    'age',
    'age at failure',
    'hours',
    'running hours',
    'operating hours',
    'run time',
    'operating time',
    'time in service',
    'duration',
    'exit',
    'cycles',
    'km',
    'miles',
    'mileage',
    'distance',
    'days',
    'weeks',
    'months',
    'years',
    't',
    'zeit',
    'laufzeit',
    'lebensdauer',
    'betriebsstunden',
  ],
  quantity: 'usage',
  range: amount,
}
const FAILED: Field = {
  label: 'Failed',
  names: [
    'failure',
    'fail',
    'is failed',
    'has failed',
    'event',
    'f/s',
    'f or s',
    'state',
    'status',
    ...SURVIVAL_HEADERS,
    ...UNCLEAR,
    'outcome',
    'result',
    'condition',
    'type',
    'category',
    'ausgefallen',
    'ausfall',
  ],
}
const COUNT: NumberField = {
  label: 'Count',
  names: ['quantity', 'number of units', 'number in state', 'units', 'frequency', 'freq', 'n', 'anzahl'],
  quantity: 'count',
  range: count,
}
const ENTRY: NumberField = {
  label: 'Entry',
  names: [
    'entry age',
    'age at entry',
    'entry time',
    'start age',
    'age at start',
    'truncation',
    'left truncation',
    'start',
  ],
  quantity: 'usage',
  range: amount,
}

const LIVES: TableKind = {
  fields: [TIME, FAILED, COUNT, ENTRY],
  needs: [[TIME]],
  mostRows: MAX.logRows,
  // One column of figures with no header can only be the times.
  secondLook: ({ headers }) => new Map(headers.length === 1 && !headers[0].text ? [[0, TIME]] : []),
}

/** Life data keeps the unit that it is written in. */
function unitIn(table: Table): string | undefined {
  const { unit = '', name = '' } = table.header(TIME) ?? {}
  const inCell = /\p{L}+$/u.exec(textOf(table.cell(0, TIME)).slice(-20))?.[0].toLowerCase() ?? ''
  return [unit, name.replace(/^t$/, ''), inCell].find((written) => written && unitOf(written, 'usage'))
}

export function readLives(bytes: Uint8Array, choices: TableChoices): { table: Table; data?: LifeData } {
  const table = new Table(bytes, LIVES, choices)
  if (!table.readable) return { table }
  // A bare list of times is a list of failures. Beside other columns, one of those may say otherwise.
  if (!table.has(FAILED) && table.rows.every(({ cells }) => cells.filter(Boolean).length === 1))
    table.notes.add('No column says which units failed, so every time is taken as a failure.')
  else if (!table.require(FAILED)) return { table }
  const unit = unitIn(table)
  const [times, entries, counts] = [TIME, ENTRY, COUNT].map((field) => numbersIn(table, field, unit))
  const failed = failedIn(table, FAILED, UNCLEAR)
  const lives = table.rows.map((_, index) => {
    const [time, entry = 0] = [times[index], entries[index]]
    if (time === undefined) table.fault('is empty', index, TIME)
    else if (entry > time) table.fault(`must be at most the time, ${time}, not ${entry}`, index, ENTRY)
    else if (failed[index] && time === 0) table.fault('must be more than 0 for a failure', index, TIME)
    if (table.has(FAILED) && failed[index] === undefined)
      table.fault('is empty: say yes or no', index, FAILED)
    return { time: time ?? 0, failed: failed[index] ?? true, count: counts[index] ?? 1, entry }
  })
  const empty = table.has(COUNT) ? counts.indexOf(undefined) : -1
  if (empty >= 0 && table.sound)
    table.notes.add(`${table.place(empty, COUNT)}: an empty count is taken as 1.`)
  // Units that were never watched say nothing.
  const watched = lives.filter((life) => life.count > 0 && (life.failed || life.time > life.entry))
  if (table.sound && watched.length === 0) table.fault('No row has a unit that ran for any time.')
  return { table, data: table.sound ? { lives: watched, unit } : undefined }
}

/** For the command line. */
export function livesFromTable(bytes: Uint8Array, choices: TableChoices): LifeData & { warnings: string[] } {
  const { table, data } = readLives(bytes, choices)
  const warnings = settle(table)
  return { ...(data as LifeData), warnings }
}
