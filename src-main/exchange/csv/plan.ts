import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { personName, workByCrew } from '@shared/planning/jobs'
import { tasksInOrder } from '@shared/planning/sheets'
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

/** A row for each job and each overhead, by crew and in the order of doing, so that the costs add up to the plan's. */
export function planCsv(scenario: Scenario, plan: Plan, locale: string): Buffer {
  const rows = workByCrew(scenario, plan)
    .flatMap(tasksInOrder)
    .map(({ subsystemName, job, crew, person, start, end, time, cost }): Cell[] => [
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
    ])
  return writeCsv([HEAD, ...rows], locale)
}
