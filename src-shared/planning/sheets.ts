// A plan's tables, alike on paper and in the terminal.
import { placeKey, placesIn } from '../model/blocks'
import type { BlockPlan, Plan } from '../model/plan'
import type { Scenario } from '../model/scenario'
import type { Format } from '../text/format'
import { sheetOf, type Sheet } from '../text/sheet'
import { tagLabel, partsToDraw, activityName, type CrewWork } from './jobs'
import { type PlacedActivity } from '../schedule/activities'
import { counted } from './wording'

interface ActivityColumns {
  costs: boolean
  who?: (activity: PlacedActivity) => string
  /** Spells so many hours into the break. */
  timeAt?: (hours: number) => string
  /** The hours that a job really took. Where they are not known, there is a blank to fill in. */
  took?: (activity: PlacedActivity) => number | undefined
}

export const activitySheet = (
  activities: readonly PlacedActivity[],
  format: Format,
  { costs, who, timeAt = format.hours, took }: ActivityColumns,
): Sheet =>
  sheetOf(activities, [
    {
      title: 'Job',
      words: true,
      cell: (activity) => activityName(activity) + (activity.job?.preventive ? ' (preventive)' : ''),
    },
    activities.some(({ job }) => job?.part) && {
      title: 'Spare part',
      words: true,
      cell: ({ job }) => job?.part ?? '',
    },
    who && { title: 'Person', words: true, cell: who },
    { title: 'Start', cell: ({ start }) => timeAt(start) },
    { title: 'End', cell: ({ end }) => timeAt(end) },
    { title: 'Takes', cell: ({ time }) => format.hours(time) },
    costs && { title: 'Cost', cell: ({ cost }) => format.money(cost) },
    !!took && {
      title: 'Took',
      cell(activity) {
        const hours = took(activity)
        return hours === undefined ? '_____' : format.hours(hours)
      },
    },
  ])

export function crewSheet(crew: CrewWork, format: Format): Sheet {
  const { people, label } = crew
  const named = people.some((person) => person.label !== label)
  const who = named ? ({ person }: PlacedActivity): string => people[person - 1]?.label ?? '' : undefined
  return activitySheet(crew.activities, format, { costs: true, who })
}

/** "3 jobs, 2 people, 8 h, cost 3,240". */
export const crewSummary = ({ jobs, people, end, cost }: CrewWork, format: Format): string =>
  [
    counted(jobs.length, 'job', format),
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
