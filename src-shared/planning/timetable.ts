// Each person's time through the break, with their waiting, alike on screen, on paper and in the terminal.
import type { Scenario } from '../model/scenario'
import { differ } from '../model/tolerance'
import {
  isOrdered,
  keyOfActivity,
  needsOf,
  type PlacedActivity,
  type PlannedWork,
} from '../schedule/activities'
import { criticalChain, holdUpsIn } from '../schedule/order-of-work'
import type { Format } from '../text/format'
import { activityLabel, peopleLabel, personLabel, workByCrew, type CrewWork, type PersonWork } from './jobs'

export interface Wait {
  start: number
  end: number
  /** The work that it puts off. */
  before: PlacedActivity
  /** What is waited for: a task, the last job under one that is to be closed, or a workmate. */
  cause?: string
}

export interface Lane extends PersonWork {
  crew: CrewWork
  waits: Wait[]
}

export interface Timetable {
  lanes: Lane[]
  /** The work that sets the end, by start. Empty where that is plain anyway: it is all the work, or nobody can wait. */
  chain: PlacedActivity[]
  setsTheEnd(activity: PlacedActivity): boolean
  /** The longest that any of its people waits for it. */
  waitBefore(activity: PlacedActivity): Wait | undefined
  /** The others who work on it: "Bob and Cy". Empty for work that this person does alone. */
  matesOf(activity: PlacedActivity, person: number): string
}

type Crews = Pick<Scenario, 'crews' | 'fleet'>

function causeInWords(scenario: Crews, waiting: PlacedActivity, holdUp: PlacedActivity): string {
  const isOpening = holdUp.task !== undefined && !holdUp.closing
  const isNeeded = isOpening && needsOf(waiting).includes(holdUp.task.name)
  const mate = holdUp.persons.find(
    (person) => holdUp.crew === waiting.crew && waiting.persons.includes(person),
  )
  return mate === undefined || isNeeded
    ? activityLabel(holdUp, scenario.fleet)
    : personLabel(scenario, holdUp.crew, mate)
}

function waitsOf(scenario: Crews, { activities }: PersonWork, holdUps: Map<string, PlacedActivity>): Wait[] {
  const waits: Wait[] = []
  let free = 0
  for (const before of activities.filter(({ time }) => time > 0)) {
    const holdUp = holdUps.get(keyOfActivity(before))
    if (before.start > free && differ(before.start, free))
      waits.push({
        start: free,
        end: before.start,
        before,
        cause: holdUp && causeInWords(scenario, before, holdUp),
      })
    free = before.end
  }
  return waits
}

export function timetableOf(scenario: Crews, plan: PlannedWork): Timetable {
  const crews = workByCrew(scenario, plan)
  const ordered = isOrdered(plan)
  const holdUps = ordered ? holdUpsIn(plan) : new Map<string, PlacedActivity>()
  const lanes = crews.flatMap((crew) =>
    crew.people.map((person) => ({
      ...person,
      crew,
      waits: ordered ? waitsOf(scenario, person, holdUps) : [],
    })),
  )
  const waits = lanes.flatMap((lane) => lane.waits).sort((a, b) => b.start - a.start)
  const longestWaits = new Map(waits.map((wait) => [keyOfActivity(wait.before), wait]))

  const timed = crews.flatMap(({ activities }) => activities).filter(({ time }) => time > 0)
  const critical = new Set(ordered ? criticalChain(plan) : [])
  if (critical.size === timed.length) critical.clear()
  const setsTheEnd = (activity: PlacedActivity): boolean => critical.has(keyOfActivity(activity))
  return {
    lanes,
    chain: timed.filter(setsTheEnd).sort((a, b) => a.start - b.start),
    setsTheEnd,
    waitBefore: (activity) => longestWaits.get(keyOfActivity(activity)),
    matesOf({ crew, persons }, person) {
      const others = persons.filter((other) => other !== person)
      return others.length > 0 ? peopleLabel(scenario, { crew, persons: others }) : ''
    },
  }
}

/** "Waits 2 h for Isolate header". */
export const waitInWords = ({ start, end, cause }: Wait, format: Format): string =>
  `Waits ${format.hours(end - start)}${cause === undefined ? '' : ` for ${cause}`}`
