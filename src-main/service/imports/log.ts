import type { ImportTarget } from '@shared/api/imports'
import { entryChecker } from '@shared/history/check-entry'
import { conditionOf } from '@shared/history/condition'
import { failedIdle } from '@shared/history/course'
import { lastMissionIn } from '@shared/history/order'
import type { Entry, Logged } from '@shared/model/log'
import type { Setup } from '@shared/model/system'
import type { TableChoices } from '@shared/model/table'
import { partsOf } from '@shared/planning/jobs'
import { createFormat, type Format } from '@shared/text/format'
import { inWords } from '@shared/text/lists'
import { hoursIn } from '@shared/text/parse-number'
import { KIND, STARTED } from '../../exchange/tables/log/fields'
import { readLog, type LogRead } from '../../exchange/tables/log/read'
import { listed } from '../../exchange/tables/reader/cells'
import type { Table } from '../../exchange/tables/reader/table'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { hoursBetween, localNow } from '@shared/model/clock'
import { UNASKED } from '../asking'
import { dropUnloggedRepairs } from '../log/unlogged-repairs'
import { correctEntry } from '../log/edit'
import { importEntries, unseenEntries } from '../log/import'
import { recordEntry } from '../log/record'
import { expectRoom } from '../log/room'
import { readSettings } from '../settings'
import { updateSystem } from '../systems/save'
import { settleUnclosed } from './open-tasks'
import { Overlap } from './overlap'
import { several, type Prepared } from './prepared'
import { settleRunning } from './run-hours'
import { windBack } from './setup-state'
import { Timeline } from './timeline'

/** How long a first mission is taken to last where missions are not counted in time. */
const MONTH_HOURS = 31 * 24

const MENDED_NOTE = 'Taken as mended when the log was imported.'

function contents(entries: Entry[]): string {
  const sum = (count: (entry: Entry) => number): number =>
    entries.reduce((total, entry) => total + count(entry), 0)
  const missions = sum((entry) => Number(entry.kind === 'mission'))
  const failures = sum((entry) => (entry.kind === 'mission' ? entry.failures.length : 0))
  const jobs = sum((entry) => (entry.kind === 'work' ? entry.jobs.length : 0))
  const overheads = sum((entry) => (entry.kind === 'work' ? entry.overheads.length : 0))
  const steps = entries.flatMap((entry) => (entry.kind === 'work' && entry.tasks) || [])
  const closings = steps.filter(({ closing }) => closing).length
  const changes = sum((entry) => (entry.kind === 'correction' ? entry.changes.length : 0))
  return inWords([
    missions > 0 && `${several(missions, 'mission')} with ${several(failures, 'failure')}`,
    jobs > 0 && several(jobs, 'job'),
    overheads > 0 && several(overheads, 'overhead'),
    steps.length > closings && several(steps.length - closings, 'task'),
    closings > 0 && several(closings, 'closing of a task', 'closings of tasks'),
    changes > 0 && several(changes, 'correction'),
  ])
}

/** How many components end up failed, and how many imported failures are of one that was down or idle, or are in doubt. */
function consequences(
  setup: Setup,
  { steps, log }: Timeline,
): Record<'failed' | 'repeats' | 'idle' | 'inDoubt', number> {
  let [repeats, idle, inDoubt] = [0, 0, 0]
  const condition = conditionOf(setup, log, (entry, _, courses) => {
    const step = steps[entry.revision]
    for (const { downAlready, jobInDoubt, stints } of courses.values()) {
      if (step.entry !== step.stored && stints.some(failedIdle)) idle++
      if (downAlready && step.entry !== step.stored) repeats++
      if (jobInDoubt && (step.entry !== step.stored || jobInDoubt.id === Infinity)) inDoubt++
    }
  })
  return { failed: Object.values(condition).filter((state) => state.failed).length, repeats, idle, inDoubt }
}

/** Many logs list failures and no repairs. Read as they stand, nothing would ever work again. */
function settleUnmended(table: Table, setup: Setup, timeline: Timeline): void {
  const { mended } = table.choices
  const changes = (ids: string[]): { componentId: string }[] =>
    ids.map((componentId) => ({ componentId, failed: false, ...(mended === 'replaced' && { age: 0 }) }))
  const mend = (at: string, ids: string[]): Entry => ({
    kind: 'correction',
    at,
    note: MENDED_NOTE,
    changes: changes(ids),
  })
  const count = timeline.unmended(setup, mended && mended !== 'left' ? mend : undefined)
  if (count === 0) return
  // A table that says each row's kind is a whole history, repairs included.
  if (mended || table.has(KIND)) table.used.mended = mended ?? 'left'
  else {
    table.questions.push({
      text: `The log shows no work on ${several(count, 'failure')} before the next mission. What became of ${count === 1 ? 'that component' : 'those components'}?`,
      answers: [
        { label: 'Repaired, at the same age', choice: { mended: 'repaired' } },
        { label: 'Replaced by new', choice: { mended: 'replaced' } },
        { label: 'Left failed', choice: { mended: 'left' } },
      ],
    })
  }
}

/** Each mission is longer than the last, and, where that can be told, most are longer than the time between them. */
function looksLikeMeter(entries: Entry[], hoursPerUnit?: number): boolean {
  const missions = entries.filter((entry) => entry.kind === 'mission')
  const pairs = missions.slice(1).map((mission, index) => [missions[index], mission])
  const overlapping = pairs.filter(
    ([last, next]) => next.length * (hoursPerUnit ?? Infinity) > hoursBetween(last.at, next.at) + 24,
  )
  const rising =
    pairs.length >= (hoursPerUnit ? 2 : 4) && pairs.every(([last, next]) => next.length > last.length)
  return rising && overlapping.length * 2 > pairs.length
}

function prepareHistory(
  store: Store,
  system: StoredSystem,
  { table, entries, failures }: LogRead,
  format: Format,
): Prepared {
  const { id } = system
  const log = store.log.all(id)
  const unseen = new Set(
    unseenEntries(
      store,
      id,
      entries.map(({ entry }) => entry),
    ),
  )
  const { usageUnit } = readSettings(store)
  const hoursPerUnit = hoursIn(usageUnit)
  const timeline = new Timeline(log)
  timeline.addEntries(entries, unseen)
  timeline.addFailures(failures, ({ length }) => (hoursPerUnit ? length * hoursPerUnit : MONTH_HOURS))
  if (!table.has(STARTED)) timeline.startMissions(usageUnit)
  settleUnmended(table, system.setup, timeline)
  settleRunning(table, system.setup, timeline)
  const unclosed = settleUnclosed(system.setup, log, timeline, format)
  const woundBack =
    log.length > 0
      ? undefined
      : windBack(
          table,
          system.setup,
          timeline.steps.map(({ entry }) => entry),
        )
  const { setup } = woundBack ?? system
  for (const entry of woundBack?.closing ?? []) timeline.steps.push({ entry })

  const fresh = timeline.steps.filter(({ stored }) => !stored)
  const added = fresh.map(({ entry }) => entry)
  const amended = timeline.steps.filter(({ entry, stored }) => stored && entry !== stored)
  expectRoom(log, added)
  const faultsIn = entryChecker(setup)
  for (const { entry, stored, index } of [...fresh, ...amended])
    if (faultsIn(entry, stored).length > 0)
      table.fault('names a component, subsystem or task that has left the set-up', index)
  if (!table.sound) return { table }
  if (fresh.length + amended.length === 0)
    return { table, outcome: ['The history already holds all of this.'] }

  const { failed, repeats, idle, inDoubt } = consequences(setup, timeline)
  if (repeats > 0)
    table.notes.add(
      `${several(repeats, 'failure is', 'failures are')} of a component that had already failed, and will not count towards its life.`,
    )
  if (idle > 0)
    table.notes.add(
      `${several(idle, 'failure is', 'failures are')} of a component that was not running, and will not count towards its life.`,
    )
  if (inDoubt > 0)
    table.notes.add(
      `${several(inDoubt, 'failure has', 'failures have')} no time, and a job in the same mission. History will ask which came first.`,
    )
  const [first, last] = [added.at(0)?.at, added.at(-1)?.at].map((at) => at && format.date(at))
  if ((added.at(-1)?.at ?? '') > localNow()) table.notes.add(`The log runs into the future, up to ${last}.`)
  const outcome = [
    added.length > 0 &&
      `Adds ${contents(added)}, ${first === last ? `on ${first}` : `from ${first} to ${last}`}.`,
    timeline.failuresAdded > 0 &&
      `Adds ${several(timeline.failuresAdded, 'failure')} to missions that are already logged.`,
    timeline.known > 0 &&
      `Skips ${several(timeline.known, 'entry', 'entries')} that the history already holds.`,
    `Leaves ${several(failed, 'component')} failed. The stock stays as it is.`,
    ...unclosed,
    looksLikeMeter(added, hoursPerUnit) &&
      'Check the mission lengths: they look like readings of a meter, and would be added up.',
  ]
  return {
    table,
    outcome: outcome.filter((line) => line !== false),
    apply() {
      if (woundBack) updateSystem(store, system, setup)
      // Those that the store knows go along, so that each answers for its own twin and not for a new one like it.
      importEntries(store, id, [
        ...entries.map(({ entry }) => entry).filter((entry) => !unseen.has(entry)),
        ...added,
      ])
      for (const { entry, stored } of amended)
        correctEntry(store, store.log.get((stored as Logged).id), entry)
      dropUnloggedRepairs(store, { ...system, setup }, added)
      return id
    },
  }
}

/** Jobs with no dates are the work of one break, and draw their parts as if they had been ticked off on screen. */
function prepareWork(
  store: Store,
  system: StoredSystem,
  { table, entries }: LogRead,
  doneAt: string | undefined,
  format: Format,
): Prepared {
  const log = store.log.all(system.id)
  const at = entries.at(0)?.entry.at ?? ''
  const since = lastMissionIn(log.filter((entry) => entry.at <= at))
  const later = log.slice(since ? log.indexOf(since) + 1 : 0)
  const end = later.findIndex(({ kind }) => kind === 'mission')
  const thisBreak = new Overlap((end < 0 ? later : later.slice(0, end)).map((entry) => ({ ...entry, at })))
  const work = entries.flatMap(({ entry }) => (entry.kind === 'work' && thisBreak.newIn(entry, true)) || [])
  if (work.length === 0) return { table, outcome: ['This break already holds all of this work.'] }
  const drawn = partsOf(work.flatMap((entry) => (entry.kind === 'work' ? entry.jobs : [])))
  for (const [part, count] of drawn) {
    const inStock = store.stock.quantity(part) ?? 0
    if (count > inStock)
      table.fault(
        `The work takes ${count} of "${part}", and the stock has ${inStock}. Receive it under Spares first.`,
      )
  }
  if (!table.sound) return { table }
  const parts = [...drawn].map(([part, count]) => `${part} (${count})`)
  return {
    table,
    outcome: [
      `Adds ${contents(work)} as work done ${doneAt ? `on ${format.dateTime(at)}` : 'just now'}.`,
      ...(parts.length > 0 ? [`Draws from the stock: ${listed(parts)}.`] : []),
    ],
    apply() {
      for (const entry of work) recordEntry(store, store.systems.get(system.id), entry, UNASKED)
      return system.id
    },
  }
}

export function prepareLog(
  store: Store,
  bytes: Uint8Array,
  choices: TableChoices,
  { systemId, doneAt }: Extract<ImportTarget, { kind: 'log' }>,
  locale?: string,
): Prepared {
  const system = store.systems.get(systemId)
  const settings = readSettings(store)
  const format = createFormat({ ...settings, locale: locale ?? settings.locale })
  const steps = store.log.all(systemId).flatMap((entry) => (entry.kind === 'work' && entry.tasks) || [])
  const read = readLog(bytes, choices, {
    ...system,
    tasksLogged: new Map(steps.map(({ taskId, name }) => [taskId, name])),
    usageUnit: settings.usageUnit,
    doneAt: doneAt ?? localNow(),
  })
  const { table, undated } = read
  if (!table.sound) return { table, undated }
  return {
    ...(undated
      ? prepareWork(store, system, read, doneAt, format)
      : prepareHistory(store, system, read, format)),
    undated,
  }
}
