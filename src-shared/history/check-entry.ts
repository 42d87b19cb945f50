import type { Fault } from '../errors'
import type { Entry, Mission, Work } from '../model/log'
import { eachRepeat } from '../model/rules'
import type { Setup } from '../model/system'
import { idOfStep, stepName } from './done-work'
import { itemsOf } from './order'

const LIST_NAMES = { mission: 'failures', work: 'jobs', correction: 'changes' } as const

function faultsOfHours(
  { ran = [], length }: Mission,
  labels: ReadonlyMap<string, string>,
  system: string,
  replaced?: Entry,
): Fault[] {
  const faults: Fault[] = []
  const ids = ran.map(({ componentId }) => componentId)
  const report = (index: number, field: string, cause: string): void =>
    void faults.push({ path: ['ran', index, field], place: labels.get(ids[index]) ?? `ran[${index}]`, cause })
  const hadHours = new Set(replaced?.kind === 'mission' ? replaced.ran?.map((each) => each.componentId) : [])
  ran.forEach(({ componentId: id, hours }, index) => {
    if (!labels.has(id) && !hadHours.has(id))
      report(index, 'componentId', `"${id}" is not a component of ${system}`)
    if (hours > length) report(index, 'hours', `cannot have run ${hours}: the mission lasted ${length}`)
  })
  eachRepeat(ids, (index) => report(index, 'componentId', 'is listed twice'))
  return faults
}

/** An order's task may be logged after it has left the set-up: what was opened must still be closed. */
function faultsOfTasks({ tasks = [], order }: Work, setup: Setup, replaced?: Entry): Fault[] {
  const faults: Fault[] = []
  if (tasks.length === 0) return faults
  const report = (index: number, cause: string): void =>
    void faults.push({ path: ['tasks', index, 'taskId'], place: stepName(tasks[index]), cause })
  const namedBefore = replaced?.kind === 'work' ? (replaced.tasks ?? []) : []
  const known = new Set([
    ...(setup.tasks ?? []).map(({ id }) => id),
    ...namedBefore.map(({ taskId }) => taskId),
  ])
  tasks.forEach(({ taskId }, index) => {
    if (!order && !known.has(taskId)) report(index, `"${taskId}" is not a task of ${setup.name}`)
  })
  eachRepeat(tasks.map(idOfStep), (index) => report(index, 'is listed twice'))
  return faults
}

/**
 * Makes the check of entries against one system; paths start inside the entry.
 * `replaced` is the entry being corrected: what it names may stay, even if that has left the set-up.
 */
export function entryChecker(setup: Setup): (entry: Entry, replaced?: Entry) => Fault[] {
  const subsystemIds = new Set(setup.subsystems.map(({ id }) => id))
  const labels = new Map(
    setup.subsystems.flatMap(({ name, components }) =>
      components.map(({ id, tag }) => [id, `${name}, ${tag}`]),
    ),
  )

  return (entry, replaced) => {
    const faults: Fault[] = []
    const list = LIST_NAMES[entry.kind]
    const ids = itemsOf(entry).map(({ componentId }) => componentId)
    const report = (index: number, field: string, cause: string): void => {
      faults.push({ path: [list, index, field], place: labels.get(ids[index]) ?? `${list}[${index}]`, cause })
    }

    const namedBefore = new Set(replaced && itemsOf(replaced).map(({ componentId }) => componentId))
    ids.forEach((id, index) => {
      if (!labels.has(id) && !namedBefore.has(id))
        report(index, 'componentId', `"${id}" is not a component of ${setup.name}`)
    })
    eachRepeat(ids, (index) => report(index, 'componentId', 'is listed twice'))

    if (entry.kind === 'mission') {
      if ((entry.startedAt ?? '') > entry.at)
        faults.push({ path: ['startedAt'], place: 'Started', cause: 'must not be after the mission’s end' })
      entry.failures.forEach(({ after, notStarted }, index) => {
        if (after !== undefined && notStarted)
          report(index, 'after', `cannot both fail to start and fail after ${after}`)
        else if ((after ?? 0) > entry.length)
          report(index, 'after', `cannot fail after ${after}: the mission lasted ${entry.length}`)
      })
      return entry.ran ? [...faults, ...faultsOfHours(entry, labels, setup.name, replaced)] : faults
    }
    if (entry.kind === 'correction') {
      entry.changes.forEach(({ failed, age }, index) => {
        if (failed === undefined && age === undefined)
          report(index, 'failed', 'needs a new state or a new age')
      })
    }
    const overheads = entry.kind === 'work' ? entry.overheads : []
    const chargedBefore = new Set(
      replaced?.kind === 'work' ? replaced.overheads.map((o) => o.subsystemId) : [],
    )
    overheads.forEach(({ subsystemId }, index) => {
      if (subsystemIds.has(subsystemId) || chargedBefore.has(subsystemId)) return
      const cause = `"${subsystemId}" is not a subsystem of ${setup.name}`
      faults.push({ path: ['overheads', index, 'subsystemId'], place: `overheads[${index}]`, cause })
    })
    const steps = entry.kind === 'work' ? (entry.tasks ?? []) : []
    if (entry.kind === 'work') faults.push(...faultsOfTasks(entry, setup, replaced))
    if (ids.length + overheads.length + steps.length === 0)
      faults.push({ path: [list], place: list, cause: 'must list at least one' })
    return faults
  }
}
