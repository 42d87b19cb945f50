import { chanceInCondition } from '@shared/history/chance'
import { conditionOf } from '@shared/history/condition'
import { actionName } from '@shared/model/equipment'
import type { DoneJob, Entry } from '@shared/model/log'
import type { Setup } from '@shared/model/system'
import { localTimeOf } from '@shared/model/clock'
import { componentsIn, mapComponents } from '../systems/equipment'

type ByTag<Value> = Partial<Record<string, Value>>

/** An example's past, with no dates, so that it can always end today. */
export interface History {
  daysApart: number
  agesAtStart: ByTag<number>
  /** `failed` gives the hours into the mission, where known; `work` gives the actions of the break after it. */
  missions: { length: number; note?: string; failed?: ByTag<number | null>; work?: ByTag<string> }[]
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
      actions
        .filter((action) => actionName(action) === work[tag])
        .map(({ name, on, instructions, ...done }) => ({
          ...done,
          componentId: id,
          action: actionName({ ...done, name }),
        })),
    ),
  )
}

/** The set-up as it was before its history, and the log that brings it to the present. */
export function replay(present: Setup, history: History, now: Date): { setup: Setup; log: Entry[] } {
  const { agesAtStart, missions, daysApart } = history
  const setup = mapComponents(present, (component) => ({
    ...component,
    failed: false,
    age: agesAtStart[component.tag] ?? 0,
  }))
  const components = componentsIn(setup)

  const log = missions.flatMap(({ length, note = '', failed = {}, work }, index): Entry[] => {
    const date = dateBefore(now, (missions.length - 1 - index) * daysApart)
    const failures = components
      .filter(({ tag }) => tag in failed)
      .map(({ id, tag }) => ({ componentId: id, after: failed[tag] ?? undefined }))
    const mission: Entry = { kind: 'mission', at: `${date}T${MISSIONS_END}`, note, length, failures }
    if (!work) return [mission]
    return [
      mission,
      { kind: 'work', at: `${date}T${WORK_ENDS}`, note: '', jobs: jobsOf(setup, work), overheads: [] },
    ]
  })

  const numbered = log.map((entry, id) => ({ ...entry, id, revision: 1 }))
  conditionOf(setup, numbered, ({ id }, before) => {
    const entry = log[id]
    if (entry.kind !== 'mission') return
    const condition = Object.fromEntries(
      components.map((component) => [component.id, before(component.id) ?? component]),
    )
    entry.predicted = chanceInCondition(setup, (id) => condition[id], entry.length)
  })
  return { setup, log }
}
