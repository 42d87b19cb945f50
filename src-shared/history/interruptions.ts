// Of the entries between two missions' ends, which belong to the break and which to the second mission.
import { hoursBetween } from '../model/clock'
import type { Entry, Logged, Mission } from '../model/log'
import { isJob, type Change, type Interruption } from './course'
import { startOf } from './mission-start'

export const changesIn = (entry: Entry): readonly Change[] =>
  entry.kind === 'mission' ? [] : entry.kind === 'work' ? entry.jobs : entry.changes

export interface Parted {
  inBreak: readonly Logged[]
  /** By component id. */
  interruptions: ReadonlyMap<string, Interruption[]>
  /** Jobs of `inBreak` that a failure says came after it. They are among the interruptions. */
  deferred: ReadonlySet<Change>
}

const [NO_INTERRUPTIONS, NONE_DEFERRED] = [new Map<string, Interruption[]>(), new Set<Change>()]

export function partAtStart(
  mission: Mission,
  previous: Mission | undefined,
  between: readonly Logged[],
): Parted {
  const start = startOf(mission, previous, between)
  const isWithin = ({ at }: Logged): boolean => at > start
  // Nearly every mission of a long history ends here.
  if (!between.some(isWithin) && !mission.failures.some(({ beforeJob }) => beforeJob))
    return { inBreak: between, interruptions: NO_INTERRUPTIONS, deferred: NONE_DEFERRED }

  const inBreak = between.filter((entry) => !isWithin(entry))
  const parted = { inBreak, interruptions: new Map<string, Interruption[]>(), deferred: new Set<Change>() }
  const add = (interruption: Interruption): void => {
    const { componentId } = interruption.change
    if (!parted.interruptions.get(componentId)?.push(interruption))
      parted.interruptions.set(componentId, [interruption])
  }

  for (const entry of between.filter(isWithin)) {
    const position = (mission.length * hoursBetween(start, entry.at)) / hoursBetween(start, mission.at)
    for (const change of changesIn(entry)) add({ position, change, entry })
  }
  // With no clock to go by, the job is taken to have followed the failure at once.
  for (const { componentId, after, beforeJob } of start === mission.at ? mission.failures : []) {
    const isMeant = (change: Change): boolean => isJob(change) && change.componentId === componentId
    const entry = beforeJob ? inBreak.findLast((each) => changesIn(each).some(isMeant)) : undefined
    const change = entry && changesIn(entry).find(isMeant)
    if (!entry || !change) continue
    parted.deferred.add(change)
    add({ position: after ?? mission.length, change, entry })
  }
  return parted
}
