// From a system's log to a sample for each life in its set-up.
import { AppError } from '@shared/errors'
import { conditionOf, type Courses, type StateOf } from '@shared/history/condition'
import type { Stint } from '@shared/history/course'
import { lifeGroupsOf } from '@shared/history/life-groups'
import type { LifeGroup, Starts } from '@shared/model/estimate'
import type { Logged, Mission } from '@shared/model/log'
import type { Setup } from '@shared/model/system'
import { nearlyEqual } from '@shared/model/tolerance'
import { lifeOver, survival } from '@shared/reliability/life'
import { counterpartsInType } from '@shared/setup/counterparts'
import type { Control } from '../control'
import type { Records } from './findings'
import { emptySample, tidied, type Span } from './sample'

export interface History {
  setup: Setup
  /** Oldest first. */
  log: readonly Logged[]
}

export interface PooledHistory extends History {
  /** Those of the other machines of its type. */
  siblings?: History[]
}

export interface GroupRecords extends Required<Records> {
  group: LifeGroup
  /** The failures that the life in use expects of these trials. */
  expected: number
  uncounted: number
  starts: Starts
}

interface Watched {
  records: GroupRecords
  /** Missions that follow on in age are one span, which keeps a long history's sample small. */
  span?: Span
  /** The age at which it began the latest mission, while it is known to have lasted that and had no job since. */
  lastedFrom?: number
}

const chanceOfFailing = (
  { inUse, missionLength }: GroupRecords['setting'],
  age: number,
  length: number,
): number => survival(lifeOver(inUse, length, missionLength), age, length).down

function addSurvived(watched: Watched, from: number, to: number): void {
  if (watched.span && nearlyEqual(watched.span.to, from)) watched.span.to = to
  else watched.records.sample.survived.push((watched.span = { from, to, count: 1 }))
}

/** `length` is the mission's. A stint that a failure cut short was a trial of all that the mission had left. */
function addStint(
  watched: Watched,
  { ends, age, failure, ran, lost, idle, starts = 0 }: Stint,
  length: number,
): void {
  const { records } = watched
  // A failure to start says nothing of how long a unit lasts once it runs.
  if (failure === 'start') {
    records.starts.tried++
    records.starts.failed++
    return
  }
  if (idle) {
    if (failure) records.uncounted++
    return
  }
  records.starts.tried += starts
  const tried = ran + lost
  if (tried === 0 && !failure) return
  records.trials++
  records.expected += chanceOfFailing(records.setting, age, tried)
  records.setting.sameLength &&= nearlyEqual(tried, records.setting.missionLength)
  watched.lastedFrom = failure || ends < length ? undefined : age
  if (!failure) addSurvived(watched, age, age + ran)
  else if (failure === 'untimed' || age + ran === 0) {
    // A new component that failed "at 0" counts as within the mission, or no Weibull life could be fitted.
    records.sample.failedWithin.push({ from: age, to: age + (tried || length), count: 1 })
  } else {
    addSurvived(watched, age, age + ran)
    records.sample.failedAt.push({ age: age + ran, count: 1 })
  }
}

function addMission(
  { length }: Mission,
  before: StateOf,
  courses: Courses,
  isIdle: (id: string) => boolean,
  components: Map<string, Watched>,
): void {
  for (const [id, watched] of components) {
    const [state, course] = [before(id), courses.get(id)]
    watched.lastedFrom = undefined
    if (course?.downAlready) watched.records.uncounted++
    if (course) for (const stint of course.stints) addStint(watched, stint, length)
    else if (state && !state.failed && !isIdle(id))
      addStint(watched, { begins: 0, ends: length, age: state.age, ran: length, lost: 0 }, length)
  }
}

/** A failure found in the break happened in the mission before it, unless the component was worked on since. */
function addFoundFailure(watched: Watched): void {
  const { records, span, lastedFrom } = watched
  watched.lastedFrom = undefined
  if (!span || lastedFrom === undefined) {
    records.uncounted++
    return
  }
  records.sample.failedWithin.push({ from: lastedFrom, to: span.to, count: 1 })
  span.to = lastedFrom
}

export function stopIfAsked(control: Control): void {
  if (control.stopped()) throw new AppError('stopped', 'Stopped before the history was read.')
}

function addHistory({ setup, log }: History, components: Map<string, Watched>, control: Control): void {
  conditionOf(setup, log, (entry, before, courses, isIdle) => {
    stopIfAsked(control)
    if (entry.kind === 'mission') return addMission(entry, before, courses, isIdle, components)
    for (const item of entry.kind === 'work' ? entry.jobs : entry.changes) {
      const watched = components.get(item.componentId)
      if (!watched) continue
      if ('action' in item) watched.lastedFrom = undefined
      else if (item.failed && !before(item.componentId)?.failed) addFoundFailure(watched)
    }
  })
}

export function recordsOf(
  { siblings = [], ...own }: PooledHistory,
  control: Control,
  groups = lifeGroupsOf(own.setup),
): GroupRecords[] {
  const all = groups.map((group): GroupRecords => {
    const setting = { inUse: group.inUse, missionLength: own.setup.missionLength, sameLength: true }
    return {
      group,
      setting,
      sample: emptySample(),
      trials: 0,
      expected: 0,
      uncounted: 0,
      starts: { tried: 0, failed: 0 },
    }
  })
  for (const history of [own, ...siblings]) {
    const counterparts = counterpartsInType(own.setup, history.setup)
    const components = new Map<string, Watched>()
    for (const records of all)
      for (const { id } of records.group.components)
        components.set(counterparts.get(id) as string, { records })
    addHistory(history, components, control)
  }
  return all.map((records) => ({ ...records, sample: tidied(records.sample) }))
}
