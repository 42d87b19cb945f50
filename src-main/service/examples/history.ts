import { chanceInCondition } from '@shared/history/chance'
import { conditionOf } from '@shared/history/condition'
import { doneJobOf, doneTaskOf } from '@shared/history/done-work'
import { layoutOf, underLayout } from '@shared/history/layout'
import { hasClosing } from '@shared/history/open-tasks'
import { TaskNeeds } from '@shared/history/task-needs'
import { actionName } from '@shared/model/equipment'
import type { DoneJob, DoneTask, Entry } from '@shared/model/log'
import type { Setup, TaskSetup } from '@shared/model/system'
import { localTimeOf } from '@shared/model/clock'
import { componentsIn, mapComponents } from '../systems/equipment'

type ByTag<Value> = Partial<Record<string, Value>>

/** An example's past, with no dates, so that it can always end today. */
export interface History {
  daysApart: number
  agesAtStart: ByTag<number>
  /** By a task's name: how often it recurs, and the numbers of the missions that it was done after. */
  recurring?: Partial<Record<string, { every: TaskSetup['every']; doneAfter: number[] }>>
  missions: {
    length: number
    note?: string
    /** Tags, where the order of duty was not the set-up's. */
    duty?: string[]
    /** The hours into the mission, where known. */
    failed?: ByTag<number | null>
    notStarted?: string[]
    /** The actions of the break after it. */
    work?: ByTag<string>
  }[]
}

const DAY_MS = 86_400_000
const MISSIONS_END = '06:00'
const WORK_ENDS = '14:00'

/** The date some days before the last time that a mission would have ended. */
function dateBefore(now: Date, days: number): string {
  const [date, time] = localTimeOf(now).split('T')
  return new Date(Date.parse(date) - (days + Number(time < MISSIONS_END)) * DAY_MS).toISOString().slice(0, 10)
}

function jobsOf(setup: Setup, work: ByTag<string>): DoneJob[] {
  return setup.subsystems.flatMap(({ components, actions }) =>
    components.flatMap(({ id, tag }) =>
      actions.filter((action) => actionName(action) === work[tag]).map((action) => doneJobOf(action, id)),
    ),
  )
}

/** Every task that the jobs needed or that was due was opened, and closed again. */
function stepsOf(setup: Setup, jobs: DoneJob[], due: string[]): DoneTask[] {
  const needs = new TaskNeeds(setup)
  const needed = jobs.flatMap((job) => needs.ofJob(job)).map(({ name }) => name)
  const tasks = needs.called([...needed, ...due])
  const closings = tasks.filter(hasClosing).map((task) => doneTaskOf(task, true))
  return [...tasks.map((task) => doneTaskOf(task)), ...closings.reverse()]
}

/** The set-up as it was before its history, and the log that brings it to the present. */
export function replay(present: Setup, history: History, now: Date): { setup: Setup; log: Entry[] } {
  const { agesAtStart, missions, daysApart, recurring = {} } = history
  const tasks = present.tasks?.map((task) => ({ ...task, every: recurring[task.name]?.every }))
  const setup = mapComponents({ ...present, tasks }, (component) => ({
    ...component,
    failed: false,
    age: agesAtStart[component.tag] ?? 0,
  }))
  const components = componentsIn(setup)
  const idsOf = (tags: string[]): string[] =>
    tags.flatMap((tag) => components.find((each) => each.tag === tag)?.id ?? [])
  const layout = layoutOf(setup)

  const log = missions.flatMap(
    ({ length, note = '', duty = [], failed = {}, notStarted = [], work = {} }, index): Entry[] => {
      const date = dateBefore(now, (missions.length - 1 - index) * daysApart)
      const breakdowns = components
        .filter(({ tag }) => tag in failed)
        .map(({ id, tag }) => ({ componentId: id, after: failed[tag] ?? undefined }))
      const mission: Entry = {
        kind: 'mission',
        at: `${date}T${MISSIONS_END}`,
        note,
        length,
        failures: [
          ...breakdowns,
          ...idsOf(notStarted).map((componentId) => ({ componentId, notStarted: true })),
        ],
        ...underLayout(layout, idsOf(duty)),
      }
      const jobs = jobsOf(setup, work)
      const due = Object.keys(recurring).filter((name) => recurring[name]?.doneAfter.includes(index + 1))
      const steps = stepsOf(setup, jobs, due)
      if (jobs.length + steps.length === 0) return [mission]
      const done: Entry = { kind: 'work', at: `${date}T${WORK_ENDS}`, note: '', jobs, overheads: [] }
      return [mission, steps.length > 0 ? { ...done, tasks: steps } : done]
    },
  )

  const numbered = log.map((entry, id) => ({ ...entry, id, revision: 1 }))
  conditionOf(setup, numbered, ({ id }, before) => {
    const entry = log[id]
    if (entry.kind === 'mission') entry.predicted = chanceInCondition(setup, before, entry.length, entry.duty)
  })
  return { setup, log }
}
