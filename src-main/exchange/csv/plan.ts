import { isBlock, placeKey, type Block } from '@shared/model/blocks'
import { ownName } from '@shared/model/fleet'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { activitiesInOrder, partLabels, personName } from '@shared/planning/jobs'
import { machineFinder } from '@shared/planning/machines'
import { tidy } from '@shared/planning/present-break'
import { timetableOf } from '@shared/planning/timetable'
import { isOrdered, keyOfActivity, needsOf, type PlacedActivity } from '@shared/schedule/activities'
import { criticalChain } from '@shared/schedule/order-of-work'
import type { PrintedOrder } from '../pdf/order-content'
import { writeCsv, type Cell } from './write'

interface Position {
  block: string
  trains: Set<string>
}

/** By `placeKey`: its top-level block, and the innermost blocks that hold it below that. */
function positionsIn(blocks: readonly Block[]): Map<string, Position> {
  const positions = new Map<string, Position>()
  const visit = (within: Block, top: Block): void => {
    for (const member of within.members) {
      if (isBlock(member)) {
        visit(member, top)
        continue
      }
      const position = positions.get(placeKey(member)) ?? { block: top.name, trains: new Set() }
      if (within !== top) position.trains.add(within.name)
      positions.set(placeKey(member), position)
    }
  }
  for (const block of blocks) visit(block, block)
  return positions
}

type Column = [title: string, cell: (activity: PlacedActivity) => Cell]

/** What the activity's own machine calls a subsystem, a block or a task. */
type OwnName = (activity: PlacedActivity, name: string | undefined) => string | undefined

function machineColumns({ scenario, machines }: PrintedOrder): { columns: Column[]; own: OwnName } {
  const { fleet } = scenario
  if (!fleet) return { columns: [], own: (_, name) => name }
  const indexOf = machineFinder(scenario, fleet)
  const machineOf = (activity: PlacedActivity): string => fleet.machines[indexOf(activity)].name
  const columns: Column[] = [['Machine', machineOf]]
  if (machines) columns.push(['Work order', (activity) => machines.get(machineOf(activity))?.issued.number])
  return { columns, own: (activity, name) => name && ownName(machineOf(activity), name) }
}

function byMachine(scenario: Scenario, activities: PlacedActivity[]): PlacedActivity[] {
  if (!scenario.fleet) return activities
  const indexOf = machineFinder(scenario, scenario.fleet)
  return activities.toSorted((a, b) => indexOf(a) - indexOf(b))
}

function blockColumns({ blocks = [] }: Scenario, own: OwnName): Column[] {
  const positions = positionsIn(blocks)
  const positionOf = ({ subsystemName: subsystem, job }: PlacedActivity): Position | undefined =>
    subsystem === undefined
      ? undefined
      : (positions.get(placeKey({ subsystem, component: job?.component })) ??
        positions.get(placeKey({ subsystem })))
  if (blocks.length === 0) return []
  return [
    ['Block', (activity) => own(activity, positionOf(activity)?.block)],
    [
      'Train',
      (activity) => [...(positionOf(activity)?.trains ?? [])].map((train) => own(activity, train)).join('; '),
    ],
  ]
}

const personCell = (scenario: Scenario, crew: string, person: number): Cell =>
  personName(scenario, crew, person) ?? person

function orderColumns(scenario: Scenario, plan: Plan, own: OwnName): Column[] {
  if (!isOrdered(plan)) return []
  const timetable = timetableOf(scenario, plan)
  const critical = new Set(criticalChain(plan))
  return [
    ['Task', (activity) => own(activity, activity.task?.name)],
    [
      'Needs',
      (activity) =>
        activity.task && activity.closing
          ? ''
          : needsOf(activity)
              .map((task) => own(activity, task))
              .join('; '),
    ],
    [
      'With',
      ({ crew, persons }) =>
        persons
          .slice(1)
          .map((person) => personCell(scenario, crew, person))
          .join('; '),
    ],
    ['Waits for', (activity) => timetable.waitBefore(activity)?.cause],
    [
      'Waiting',
      (activity) => {
        const wait = timetable.waitBefore(activity)
        return wait && tidy(wait.end - wait.start)
      },
    ],
    ['Sets the end', (activity) => critical.has(keyOfActivity(activity))],
  ]
}

const otherParts = ({ job }: PlacedActivity): string =>
  partLabels({ parts: job?.parts }, { number: String }).join('; ').replaceAll('\u00a0', ' ')

const actionOf = (activity: PlacedActivity): string =>
  activity.task ? (activity.closing ? 'close' : 'open') : (activity.job?.action ?? 'overhead')

/** A row for each activity, as the work order lists them, so that the costs add up to the plan's. */
export function planCsv(order: PrintedOrder, locale: string): Buffer {
  const { scenario, plan } = order
  const { columns: ofMachine, own } = machineColumns(order)
  const activities = byMachine(scenario, activitiesInOrder(scenario, plan))
  // Spreadsheets refer to columns by place, so those that not every plan has come last. A fleet's file is another
  // table, and begins with what it is sorted by.
  const columns: Column[] = [
    ...ofMachine,
    ['Subsystem', (activity) => own(activity, activity.subsystemName)],
    ['Component', ({ job }) => job?.component],
    ['Action', actionOf],
    ['Preventive', ({ job }) => job?.preventive],
    ['Part', ({ job }) => job?.part],
    ['Crew', ({ crew }) => crew],
    [
      'Person',
      ({ crew, persons }) => (persons.length > 0 ? personCell(scenario, crew, persons[0]) : undefined),
    ],
    ['Start', ({ start }) => start],
    ['End', ({ end }) => end],
    ['Hours', ({ time }) => time],
    ['Cost', ({ cost }) => cost],
    ...blockColumns(scenario, own),
    ...orderColumns(scenario, plan, own),
  ]
  if (activities.some(otherParts)) columns.push(['Other parts', otherParts])
  const rows = activities.map((activity) => columns.map(([, cell]) => cell(activity)))
  return writeCsv([columns.map(([title]) => title), ...rows], locale)
}
