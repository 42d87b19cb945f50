// The columns of a log: of missions, of failures, of work, or of all three.
import { ageFactorSchema, missionLengthSchema, peopleSchema } from '@shared/model/equipment'
import { amount, positive, probability } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import { dateSpellingOf } from '@shared/text/parse-date'
import type { Assigned } from '../reader/columns'
import { isFlag } from '../reader/flags'
import { numberField, type Field, type NumberField } from '../reader/headers'
import { listsParts } from '../reader/lists'
import type { Table, TableKind } from '../reader/table'

export const DATE: Field = {
  label: 'Date',
  names: [
    'date and time',
    'date time',
    'end date',
    'mission end',
    'ended',
    'mission date',
    'failure date',
    'date failed',
    'failed on',
    'failed at',
    'work date',
    'date done',
    'completed',
    'timestamp',
    'when',
    'day',
    'week ending',
    'end',
    'at',
    'datum',
    'start date',
    'end time',
  ],
}
export const ENTRY: Field = {
  label: 'Entry',
  names: ['entry number', 'mission number', 'mission id', 'mission', 'shift', 'trip', 'run number'],
}
export const KIND: Field = {
  label: 'Kind',
  names: ['entry kind', 'entry type', 'record type', 'event', 'event type'],
}
export const SUBSYSTEM: Field = {
  label: 'Subsystem',
  names: ['subsystem name', 'group', 'assembly', 'teilsystem', 'baugruppe'],
}

const FAILURE_LISTS = ['failed component', 'failed components', 'failed tag', 'what failed']
/** These head a list of what failed, unless another column names the component. */
export const FAILURE_HEADERS = ['failed', 'failure', 'failures']
export const COMPONENT: Field = {
  label: 'Component',
  names: [
    ...FAILURE_LISTS,
    'tag',
    'component tag',
    'tag number',
    'component id',
    'components',
    'equipment',
    'asset',
    'unit',
    'item',
    'komponente',
    'kennzeichen',
    ...FAILURE_HEADERS,
  ],
}
/** Only beside a column of components, as where missions list their failures and jobs name their component. */
export const FAILURES: Field = { label: 'Failures of a mission', names: [] }
export const FAILED: Field = { label: 'Failed', names: ['failure', 'is failed', 'f/s', 'ausgefallen'] }
export const ACTION: Field = {
  label: 'Action',
  names: ['action taken', 'work done', 'work', 'job', 'task', 'massnahme'],
}

/** Beside a column of actions, as in a plan, where a task is opened and closed. */
export const TASK: Field = { label: 'Task', names: [], rare: true }
export const LEFT_OPEN: Field = { label: 'Left open', names: [], rare: true }

const WORK_HOURS_NAMES = [
  'job hours',
  'job time',
  'work time',
  'labour hours',
  'labor hours',
  'repair time',
  'repair hours',
  'hours worked',
  'arbeitszeit',
]
export const WORK_HOURS: NumberField = {
  ...numberField('Work hours', 'hours', amount, WORK_HOURS_NAMES),
  beside: { field: ACTION, names: ['hours', 'duration', 'time'] },
}
export const LENGTH = numberField('Mission length', 'usage', missionLengthSchema, [
  'length',
  'mission hours',
  'mission duration',
  'mission time',
  'running hours',
  'operating hours',
  'run hours',
  'hours run',
  'run time',
  'operating time',
  'duration',
  'hours',
  'distance',
  'km',
  'cycles',
  'dauer',
  'laufzeit',
  'betriebsstunden',
  'stunden',
])
export const CLOCK: Field = { label: 'Time of day', names: ['end time', 'clock', 'uhrzeit', 'time'] }
export const AFTER = numberField('Failed after', 'usage', amount, [
  'after',
  'hours into mission',
  'time into mission',
  'failed after hours',
])
export const STARTED: Field = { label: 'Mission started', names: [], rare: true }
export const BEFORE_JOB: Field = { label: 'Failed before its job', names: [], rare: true }
export const NOT_STARTED: Field = {
  label: 'Failed to start',
  names: ['did not start', 'failure to start'],
  rare: true,
}
export const RAN: NumberField = {
  ...numberField('Component ran', 'usage', amount, ['component run hours']),
  rare: true,
}
/** 1 for the component, or a component of the train, that went first in its standby group. */
export const DUTY: NumberField = {
  ...numberField('Duty order', 'number', positive, ['order of duty']),
  rare: true,
}
export const DONE_BY: Field = { label: 'Done by', names: [], rare: true }
export const AGE = numberField('New age', 'usage', amount)
export const AGE_FACTOR = numberField('Age factor', 'chance', ageFactorSchema)
export const COST = numberField('Cost', 'money', amount, [
  'job cost',
  'work cost',
  'repair cost',
  'total cost',
  'price',
  'kosten',
])
export const PART: Field = { label: 'Part', names: ['spare part', 'part used', 'ersatzteil'] }
export const PARTS: Field = {
  label: 'Other parts',
  names: ['parts list'],
  beside: { field: PART, names: ['parts', 'parts used'] },
}
export const PEOPLE: NumberField = { ...numberField('Work people', 'count', peopleSchema), rare: true }
/** Where that was not its subsystem's. */
export const CREW: Field = { label: 'Work crew', names: [], rare: true }
export const PREDICTED = numberField('Predicted chance', 'chance', probability, ['predicted'])
export const NOTE: Field = {
  label: 'Note',
  names: ['comment', 'remark', 'description', 'cause', 'bemerkung', 'notiz'],
}

/** A second column of tags: one headed as a list of failures, or a "Failed" that stands where no component does. */
function listOfFailures(table: Table): Assigned {
  const others = [...table.headers.keys()].filter((column) => column !== table.columns.get(COMPONENT))
  const headed = others.find((column) => FAILURE_LISTS.includes(table.headers[column].name))
  const standsAlone = (_: unknown, index: number): boolean =>
    table.cell(index, FAILED) === '' || table.cell(index, COMPONENT) === ''
  const isList = table.texts(FAILED).some((text) => !isFlag(text)) && table.rows.every(standsAlone)
  const column = headed ?? (isList ? table.columns.get(FAILED) : undefined)
  return new Map(table.has(COMPONENT) && column !== undefined ? [[column, FAILURES]] : [])
}

/** In a plan, "End" counts hours from the start of the break. "Hours" in a row with no action are a mission's. */
function secondLook(table: Table): Assigned {
  const assigned = listOfFailures(table)
  const [date, hours] = [table.columns.get(DATE), table.columns.get(WORK_HOURS)]
  // "Parts" holds one part's name, unless its cells are lists.
  if (
    /\bparts\b/.test(table.header(PART)?.name ?? '') &&
    !table.has(PARTS) &&
    table.texts(PART).some(listsParts)
  )
    assigned.set(table.columns.get(PART) as number, PARTS)
  if (!table.has(ACTION) || table.has(LENGTH)) return assigned
  if (date !== undefined && table.headers[date].name === 'end' && !table.texts(DATE).some(dateSpellingOf))
    assigned.set(date, undefined)
  else if (
    hours !== undefined &&
    table.has(DATE) &&
    ['hours', 'duration'].includes(table.headers[hours].name)
  ) {
    const isBare = (index: number): boolean =>
      table.cell(index, WORK_HOURS) !== '' &&
      table.cell(index, ACTION) === '' &&
      table.cell(index, KIND) === ''
    if (table.rows.some((_, index) => isBare(index))) assigned.set(hours, LENGTH)
  }
  return assigned
}

export const LOG_TABLE = {
  fields: [
    DATE,
    ENTRY,
    KIND,
    SUBSYSTEM,
    COMPONENT,
    FAILURES,
    FAILED,
    NOT_STARTED,
    ACTION,
    TASK,
    LEFT_OPEN,
    WORK_HOURS,
    LENGTH,
    CLOCK,
    STARTED,
    AFTER,
    BEFORE_JOB,
    RAN,
    DUTY,
    AGE,
    AGE_FACTOR,
    COST,
    PART,
    PARTS,
    PEOPLE,
    CREW,
    DONE_BY,
    PREDICTED,
    NOTE,
  ],
  // Jobs may come with no date.
  needs: [
    [DATE, ACTION],
    [LENGTH, COMPONENT, SUBSYSTEM],
  ],
  secondLook,
  // An entry has a row for each of its failures or jobs.
  mostRows: MAX.tableRows,
} satisfies TableKind

/** A task is on no component, so a system with tasks may have a log of dates and actions alone. */
export const LOG_TABLE_WITH_TASKS: TableKind = {
  ...LOG_TABLE,
  needs: LOG_TABLE.needs.map((fields) => [...new Set([...fields, ACTION])]),
}
