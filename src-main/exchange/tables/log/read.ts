// A log's rows, put together into missions, work, corrections, and failures that stand alone.
import { idOfStep } from '@shared/history/done-work'
import { impliedStart } from '@shared/history/mission-start'
import { withNote, type Correction, type Entry, type Mission, type Work } from '@shared/model/log'
import type { TableChoices } from '@shared/model/table'
import { folded, listed, quoted } from '../reader/cells'
import type { Moment } from '../reader/dates'
import { Table } from '../reader/table'
import { finderOf, type Equipment, type Finder, type Known } from './equipment'
import * as column from './fields'
import { jobIn } from './jobs'
import { ACTION_WORDS, logRowsIn, type LogRow } from './rows'
import { doneTaskIn } from './tasks'

export interface Written<Kind extends Entry = Entry> {
  entry: Kind
  /** Of its first row. */
  index: number
  /** The table gave a time of day. Otherwise `at` is midnight. */
  timed: boolean
}

/** A failure whose row says nothing of a mission. */
export interface LoneFailure extends Pick<Written, 'index' | 'timed'> {
  at: string
  componentId: string
  after?: number
  notStarted?: boolean
  note: string
}

export interface LogRead {
  table: Table
  /** Oldest first. */
  entries: Written[]
  failures: LoneFailure[]
  /** It is a list of jobs with no dates, such as a plan. */
  undated: boolean
}

const timeOf = ({ day, clock = '00:00' }: Moment): string => `${day}T${clock}`
const atOf = ({ moment }: LogRow): string => timeOf(moment)
const tellsOfRunning = ({ ran, duty }: LogRow): boolean => ran !== undefined || duty !== undefined

class Gatherer {
  readonly entries: Written[] = []
  readonly failures: LoneFailure[] = []
  private readonly open = new Map<string, { entry: Entry; holds: Set<string> }>()
  private readonly dutyRanks = new Map<Mission, Map<string, number>>()

  constructor(
    private readonly table: Table,
    private readonly finder: Finder,
    private readonly usageUnit: string,
  ) {}

  /** The entry that a row adds to: the last like it, unless that already holds one of these components. */
  private entryFor<Kind extends Entry>(row: LogRow, blank: Kind, ids: string[], alone = false): Kind {
    const key = [blank.kind, blank.at, row.entry, blank.kind === 'mission' && blank.length].join('\n')
    let held = this.open.get(key)
    if (!held || alone || ids.some((id) => held?.holds.has(id))) {
      this.open.set(key, (held = { entry: blank, holds: new Set() }))
      this.entries.push({ entry: blank, index: row.index, timed: row.moment.clock !== undefined })
    }
    for (const id of ids) held.holds.add(id)
    held.entry.note = withNote(held.entry.note, row.note)
    return held.entry as Kind
  }

  /** The components that a row is about. A subsystem of one component needs no tag. */
  private subjectsOf(row: LogRow): Known[] {
    if (row.components.length > 0) return [...new Set(row.components)]
    const only =
      row.subsystem === undefined
        ? { cause: 'is empty: say which component is meant' }
        : this.finder.component(row.subsystem, undefined)
    if ('cause' in only) this.table.fault(only.cause, row.index, column.COMPONENT)
    return 'cause' in only ? [] : [only]
  }

  private mission(row: LogRow, length: number): void {
    const named = row.components.length > 0 || row.subsystem !== undefined
    const isListOfFailures =
      !tellsOfRunning(row) || !!this.table.header(column.COMPONENT)?.name.includes('fail')
    const failing = (row.failed ?? (named && isListOfFailures)) ? this.subjectsOf(row) : []
    const blank: Mission = { kind: 'mission', at: atOf(row), note: '', length, failures: [] }
    const ids = (named && failing.length === 0 ? row.components : failing).map(({ id }) => id)
    const mission = this.entryFor(row, blank, ids, !named && !row.thinned && row.entry === undefined)
    const isImplied = !this.table.has(column.STARTED) && row.moment.clock !== undefined
    mission.startedAt ??= row.started
      ? timeOf(row.started)
      : isImplied
        ? impliedStart(mission, this.usageUnit)
        : undefined
    if ((mission.startedAt ?? '') > mission.at)
      this.table.refuse('must not be after the mission’s end', row.index, column.STARTED)
    if (row.predicted !== undefined) mission.predicted = row.predicted
    if ((row.after ?? 0) > length)
      this.table.refuse(`must be at most the mission's length, ${length}`, row.index, column.AFTER)
    for (const { id } of failing)
      mission.failures.push({
        componentId: id,
        ...(row.after !== undefined && { after: row.after }),
        ...(row.beforeJob !== undefined && { beforeJob: row.beforeJob }),
        ...(row.notStarted && { notStarted: true }),
      })
    if (tellsOfRunning(row)) this.running(row, mission, failing.length > 0 ? failing : this.subjectsOf(row))
  }

  private running({ index, ran, duty }: LogRow, mission: Mission, components: Known[]): void {
    if ((ran ?? 0) > mission.length)
      this.table.refuse(`must be at most the mission's length, ${mission.length}`, index, column.RAN)
    if (ran !== undefined)
      (mission.ran ??= []).push(...components.map(({ id }) => ({ componentId: id, hours: ran })))
    if (duty === undefined) return
    const ranks = this.dutyRanks.get(mission) ?? new Map<string, number>()
    this.dutyRanks.set(mission, ranks)
    for (const { id } of components) ranks.set(id, duty)
    mission.duty = [...ranks].sort((one, other) => one[1] - other[1]).map(([id]) => id)
  }

  private failure(row: LogRow): void {
    const { index, after, notStarted, note = '', moment } = row
    for (const { id } of this.subjectsOf(row))
      this.failures.push({
        index,
        timed: moment.clock !== undefined,
        at: atOf(row),
        componentId: id,
        after,
        notStarted,
        note,
      })
  }

  private work(row: LogRow): void {
    const blank: Work = { kind: 'work', at: atOf(row), note: '', jobs: [], overheads: [] }
    if (row.step) {
      const done = doneTaskIn(this.table, row, row.step.task, row.step.closing)
      ;(this.entryFor(row, blank, [idOfStep(done)]).tasks ??= []).push(done)
      return
    }
    const isOverhead =
      row.kind === 'overhead' ||
      (row.components.length === 0 && ACTION_WORDS.overhead.test(folded(row.action ?? '')))
    if (isOverhead) {
      const owner = row.subsystem === undefined ? { cause: 'is empty' } : this.finder.subsystem(row.subsystem)
      if ('cause' in owner) return this.table.fault(owner.cause, row.index, column.SUBSYSTEM)
      this.entryFor(row, blank, [owner.id]).overheads.push({
        subsystemId: owner.id,
        cost: row.cost ?? 0,
        time: row.time ?? 0,
      })
      return
    }
    const jobs = this.subjectsOf(row).flatMap((component) => jobIn(this.table, row, component) ?? [])
    const work = this.entryFor(
      row,
      blank,
      jobs.map(({ componentId }) => componentId),
    )
    // One row's cost and time are for all of its components together.
    for (const job of jobs)
      work.jobs.push({
        ...job,
        ...(row.by !== undefined && { by: row.by }),
        cost: row.cost === undefined ? job.cost : job.cost / jobs.length,
        time: row.time === undefined ? job.time : job.time / jobs.length,
      })
  }

  private correction(row: LogRow): void {
    const { failed, age } = row
    if (failed === undefined && age === undefined)
      return this.table.fault('a correction needs a state or a new age', row.index, column.FAILED)
    const ids = this.subjectsOf(row).map(({ id }) => id)
    const blank: Correction = { kind: 'correction', at: atOf(row), note: '', changes: [] }
    const { changes } = this.entryFor(row, blank, ids)
    for (const componentId of ids)
      changes.push({
        componentId,
        ...(failed !== undefined && { failed }),
        ...(age !== undefined && { age }),
      })
  }

  /** Where no column gives a row's kind, it may tell of a mission, a failure and the job that mended it. */
  add(row: LogRow): void {
    const { table } = this
    const { kind, length, action, failed } = row
    const headedAsFailure = [column.DATE, column.COMPONENT].some((field) =>
      table.header(field)?.name.includes('fail'),
    )
    const isWork = kind ? !['mission', 'failure', 'correction'].includes(kind) : action !== undefined
    if (row.notStarted && row.after !== undefined)
      table.refuse('must be empty for a failure to start', row.index, column.AFTER)
    if ((kind === 'mission' || tellsOfRunning(row)) && length === undefined)
      table.fault('is empty', row.index, column.LENGTH)
    else if (length !== undefined && (!kind || kind === 'mission' || kind === 'failure'))
      this.mission(row, length)
    else if (kind === 'correction' || (!kind && !isWork && (row.age !== undefined || failed === false)))
      this.correction(row)
    else if (
      !isWork &&
      row.components.length === 0 &&
      row.subsystem === undefined &&
      table.has(column.LENGTH)
    )
      table.fault('is empty', row.index, column.LENGTH)
    else if (!isWork || (!kind && (failed ?? headedAsFailure))) this.failure(row)
    if (isWork || (kind === 'failure' && action !== undefined)) this.work(row)
  }
}

const KIND_ORDER = ['mission', 'correction', 'work']

/** Within one minute or day: by the entries' numbers if the table has them, or else missions first, and work last. */
function inOrder({ table, entries }: Pick<LogRead, 'table' | 'entries'>): Written[] {
  const numberOf = ({ index }: Written): number => {
    const cell = table.has(column.KIND) ? table.cell(index, column.ENTRY) : ''
    return typeof cell === 'string' ? parseFloat(cell) : cell.value
  }
  const rankOf = ({ entry }: Written): number => KIND_ORDER.indexOf(entry.kind)
  return entries.sort((one, other) => {
    if (one.entry.at !== other.entry.at) return one.entry.at < other.entry.at ? -1 : 1
    return numberOf(one) - numberOf(other) || rankOf(one) - rankOf(other)
  })
}

/** `doneAt` is the time of jobs that have no date. */
export function readLog(
  bytes: Uint8Array,
  choices: TableChoices,
  { usageUnit, doneAt, ...equipment }: Equipment & { usageUnit: string; doneAt: string },
): LogRead {
  const table = new Table(
    bytes,
    equipment.setup.tasks?.length ? column.LOG_TABLE_WITH_TASKS : column.LOG_TABLE,
    choices,
  )
  const undated = !table.has(column.DATE) && table.has(column.ACTION) && !table.has(column.LENGTH)
  const readable = table.readable && (undated || table.require(column.DATE))
  if (!readable) return { table, entries: [], failures: [], undated }
  const finder = finderOf(equipment)
  const gatherer = new Gatherer(table, finder, usageUnit)
  const [day, clock] = doneAt.split('T')
  const rows = logRowsIn(table, finder, usageUnit, { day, clock })
  const jobless = undated ? rows.filter(({ action }) => action === undefined).length : 0
  if (jobless > 0) table.notes.add(`Rows with no ${quoted(column.ACTION.label)} are left out.`)
  for (const row of rows) if (!undated || row.action !== undefined) gatherer.add(row)
  // Such a row may as well be a mission whose length was forgotten.
  const lengthless = table.has(column.LENGTH) && !table.has(column.KIND) ? gatherer.failures : []
  if (lengthless.length > 0) {
    const numbers = new Set(lengthless.map(({ index }) => table.rows[index].number))
    table.notes.add(
      `With no mission length, taken as a failure within another mission: row ${listed([...numbers])}.`,
    )
  }
  return {
    table,
    entries: inOrder({ table, entries: gatherer.entries }),
    failures: gatherer.failures,
    undated,
  }
}
