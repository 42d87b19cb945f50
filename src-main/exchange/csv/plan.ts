import { isBlock, placeKey, type Block } from '@shared/model/blocks'
import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { activitiesInOrder, personName } from '@shared/planning/jobs'
import { writeCsv, type Cell } from './write'

const HEAD = [
  'Subsystem',
  'Component',
  'Action',
  'Preventive',
  'Part',
  'Crew',
  'Person',
  'Start',
  'End',
  'Hours',
  'Cost',
]

/** By `placeKey`: its top-level block, and the innermost blocks that hold it below that. */
function positionsIn(blocks: readonly Block[]): Map<string, { block: string; trains: Set<string> }> {
  const positions = new Map<string, { block: string; trains: Set<string> }>()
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

/** A row for each job and each overhead, by crew and in the order of doing, so that the costs add up to the plan's. */
export function planCsv(scenario: Scenario, plan: Plan, locale: string): Buffer {
  const { blocks = [] } = scenario
  const positions = positionsIn(blocks)
  const positionOf = (subsystem: string, component?: string): Cell[] => {
    const { block, trains = [] } =
      positions.get(placeKey({ subsystem, component })) ?? positions.get(placeKey({ subsystem })) ?? {}
    return blocks.length > 0 ? [block, [...trains].join('; ')] : []
  }
  const rows = activitiesInOrder(scenario, plan).map(
    ({ subsystemName = '', job, crew, person, start, end, time, cost }): Cell[] => [
      subsystemName,
      job?.component,
      job?.action ?? 'overhead',
      job?.preventive,
      job?.part,
      crew,
      personName(scenario, crew, person) ?? person,
      start,
      end,
      time,
      cost,
      ...positionOf(subsystemName, job?.component),
    ],
  )
  return writeCsv([blocks.length > 0 ? [...HEAD, 'Block', 'Train'] : HEAD, ...rows], locale)
}
