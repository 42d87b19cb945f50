// A plan's tables, alike on paper and in the terminal.
import { placeKey, placesIn } from '../model/blocks'
import type { BlockPlan, Figures, Plan } from '../model/plan'
import type { Scenario } from '../model/scenario'
import { isOpenAlready, type PlacedActivity } from '../schedule/activities'
import type { Format } from '../text/format'
import { sheetOf, type Sheet, type SheetColumn } from '../text/sheet'
import {
  activityName,
  linesOfWork,
  partLabels,
  partsToDraw,
  peopleLabel,
  tagLabel,
  type CrewWork,
} from './jobs'
import { alreadyLabel } from './done-earlier'
import { workByMachine, type MachineWork } from './machines'
import { waitInWords, type Timetable } from './timetable'
import { expectedCostOf, expectedMoney, hasFailureCost } from './value'
import { alsoNeedsInWords, counted, workCounted } from './wording'
import { hasWorths, spellOn, yardstickOf } from './yardstick'

interface ActivityColumns {
  costs: boolean
  who?: (activity: PlacedActivity) => string
  /** Spells so many hours into the break. */
  timeAt?: (hours: number) => string
  /** The hours that a job really took. Where they are not known, there is a blank to fill in. */
  took?: (activity: PlacedActivity) => number | undefined
  /** One for each row. */
  notes?: string[]
}

function markOf(activity: PlacedActivity): string {
  if (activity.task && isOpenAlready(activity)) return ` (${alreadyLabel(activity.task).toLowerCase()})`
  if (activity.task?.due && !activity.closing) return ' (due)'
  return activity.job?.preventive ? ' (preventive)' : ''
}

export function activitySheet(
  activities: readonly PlacedActivity[],
  format: Format,
  { costs, who, timeAt = format.hours, took, notes }: ActivityColumns,
): Sheet {
  const parts = activities.map(({ job }) => (job ? partLabels(job, format).join(', ') : ''))
  const toDo = (title: string, cell: (activity: PlacedActivity) => string): SheetColumn<PlacedActivity> => ({
    title,
    cell: (activity) => (isOpenAlready(activity) ? '' : cell(activity)),
  })
  return sheetOf(activities, [
    {
      title: activities.some(({ task }) => task) ? 'Work' : 'Job',
      words: true,
      cell: (activity) => activityName(activity) + markOf(activity),
    },
    parts.some(Boolean) && { title: 'Spare part', words: true, cell: (_, at) => parts[at] },
    who && { ...toDo('Person', who), words: true },
    toDo('Start', ({ start }) => timeAt(start)),
    toDo('End', ({ end }) => timeAt(end)),
    toDo('Takes', ({ time }) => format.hours(time)),
    costs &&
      toDo('Cost', (activity) => (activity.task && activity.closing ? '' : format.money(activity.cost))),
    took &&
      toDo('Took', (activity) => {
        const hours = took(activity)
        return hours === undefined ? '_____' : format.hours(hours)
      }),
    notes?.some(Boolean) && { title: 'Notes', words: true, cell: (_, at) => notes[at] },
  ])
}

function notesOn(activity: PlacedActivity, timetable: Timetable, format: Format): string[] {
  const wait = timetable.waitBefore(activity)
  return [timetable.setsTheEnd(activity) ? 'Sets the end' : '', wait ? waitInWords(wait, format) : '']
}

const inOneCell = (notes: string[]): string => notes.filter(Boolean).join('; ')

export function crewSheet(scenario: Scenario, crew: CrewWork, timetable: Timetable, format: Format): Sheet {
  const named = crew.people.some(({ label }) => label !== crew.label)
  return activitySheet(crew.activities, format, {
    costs: true,
    who: named ? (activity) => peopleLabel(scenario, activity) : undefined,
    notes: crew.activities.map((activity) => inOneCell(notesOn(activity, timetable, format))),
  })
}

/** All crews' work, under the tasks that it needs. */
export function outlineSheet(scenario: Scenario, plan: Plan, timetable: Timetable, format: Format): Sheet {
  const lines = linesOfWork(scenario, plan)
  const sheet = activitySheet(
    lines.map(({ activity }) => activity),
    format,
    {
      costs: true,
      who: (activity) => peopleLabel(scenario, activity),
      notes: lines.map((line) =>
        inOneCell([...notesOn(line.activity, timetable, format), alsoNeedsInWords(line, format)]),
      ),
    },
  )
  return { ...sheet, depths: lines.map(({ depth }) => depth) }
}

/** "3 jobs, 2 people, 8 h, cost 3,240". */
export const crewSummary = ({ activities, people, end, cost }: CrewWork, format: Format): string =>
  [
    workCounted(activities, format),
    counted(people.length, 'person', format, 'people'),
    format.hours(end),
    `cost ${format.money(cost)}`,
  ].join(', ')

export const partsSheet = (scenario: Scenario, plan: Plan, format: Format): Sheet =>
  sheetOf(partsToDraw(scenario, plan), [
    { title: 'Spare part', words: true, cell: ({ part }) => part },
    { title: 'Draw', cell: ({ quantity }) => format.number(quantity) },
    { title: 'In stock', cell: ({ inStock }) => format.number(inStock) },
    { title: 'Left', cell: ({ inStock, quantity }) => format.number(inStock - quantity) },
  ])

/** A row for each machine of a fleet. It has no rows for one system. */
export function machinesSheet(scenario: Scenario, plan: Plan, format: Format): Sheet {
  const ifSent =
    (cell: (work: MachineWork) => string) =>
    (work: MachineWork): string =>
      work.sent ? cell(work) : ''
  return sheetOf(workByMachine(scenario, plan), [
    { title: 'Machine', words: true, cell: ({ name }) => name },
    { title: 'Plan', words: true, cell: ({ sent }) => (sent ? 'Sent' : 'Held') },
    hasWorths(scenario.fleet) && { title: 'Worth', cell: ({ machine }) => format.number(machine.worth) },
    { title: 'Chance before', cell: ({ before }) => format.chance(before) },
    { title: 'After', cell: ifSent(({ reliability }) => format.chance(reliability)) },
    {
      title: 'Work',
      words: true,
      cell: ifSent(({ activities }) => (activities.length > 0 ? workCounted(activities, format) : 'None')),
    },
    { title: 'Ready after', cell: ifSent(({ end }) => (end > 0 ? format.hours(end) : '')) },
    { title: 'Cost', cell: ifSent(({ cost }) => format.money(cost)) },
    hasFailureCost(scenario) && {
      title: 'Risk',
      cell: ({ machine, reliability }) => expectedMoney(machine.failureCost * (1 - reliability), format),
    },
  ])
}

/** The plans of a trade-off curve. */
export function curveSheet(scenario: Scenario, points: readonly Figures[], format: Format): Sheet {
  const yardstick = yardstickOf(scenario, format)
  return sheetOf(points, [
    { title: 'Cost', cell: ({ cost }) => format.money(cost) },
    { title: 'Elapsed time', cell: ({ time }) => format.hours(time) },
    scenario.fleet
      ? { title: yardstick.title, cell: (point) => spellOn(yardstick, point) }
      : { title: 'Chance to finish the mission', cell: ({ reliability }) => format.chance(reliability, 2) },
    hasFailureCost(scenario) && { title: 'Expected cost', cell: (point) => expectedCostOf(point, format) },
  ])
}

/** A longer list of tags goes on in a further row, since a row of a PDF cannot be taller than a page. */
const MOST_LETTERS_IN_ROW = 600

function inRuns(tags: readonly string[]): string[] {
  const runs: string[] = []
  for (const tag of tags.map(tagLabel)) {
    const last = runs.length - 1
    if (last >= 0 && runs[last].length < MOST_LETTERS_IN_ROW) runs[last] += `, ${tag}`
    else runs.push(tag)
  }
  return runs
}

/** By `placeKey`: the top-level block that holds it. */
const blocksByPlace = ({ blocks = [] }: Plan): Map<string, BlockPlan> =>
  new Map(blocks.flatMap((block) => placesIn(block).map((place) => [placeKey(place), block])))

/** A subsystem in a block goes by that block's chance. */
export function failedSheet(plan: Plan, format: Format): Sheet {
  const holders = blocksByPlace(plan)
  const rows = plan.subsystems.flatMap(({ name, reliability, leftFailed }) => {
    const whole = holders.get(placeKey({ subsystem: name }))
    const blocks = leftFailed.map(
      (component) => whole ?? holders.get(placeKey({ subsystem: name, component })),
    )
    return [...new Set(blocks)].flatMap((block) =>
      inRuns(leftFailed.filter((_, at) => blocks[at] === block)).map((tags) => ({
        name,
        tags,
        block: block?.name,
        chance: block?.reliability ?? reliability,
      })),
    )
  })
  const hasBlocks = rows.some(({ block }) => block !== undefined)
  return sheetOf(rows, [
    { title: 'Subsystem', words: true, cell: ({ name }) => name },
    { title: 'Components', words: true, cell: ({ tags }) => tags },
    hasBlocks && { title: 'Part of', words: true, cell: ({ name, block }) => block ?? name },
    {
      title: `${hasBlocks ? 'Its' : 'Subsystem’s'} chance to last`,
      cell: ({ chance }) => format.chance(chance),
    },
  ])
}
