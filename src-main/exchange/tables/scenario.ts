import { isDue, standingsOf } from '@shared/history/due'
import { standingInWords } from '@shared/history/due-wording'
import { recurringIn } from '@shared/history/last-done'
import { localNow } from '@shared/model/clock'
import type { Scenario } from '@shared/model/scenario'
import type { TableChoices } from '@shared/model/table'
import { createFormat } from '@shared/text/format'
import { settle } from './reader/settle'
import { readSystem } from './system/read'
import type { TableTask } from './system/tasks/read'

interface Options {
  /** For a table that does not name its system. */
  name: string
  missionLength?: number
  usageUnit: string
  choices: TableChoices
}

/** A table has no log, so its recurring tasks are judged by its own cells and today's date. */
function withWorkDue(
  scenario: Scenario,
  written: TableTask[],
  usageUnit: string,
): { scenario: Scenario; warnings: string[] } {
  const setup = {
    missionLength: scenario.missionLength ?? 0,
    tasks: written.map((task) => ({ ...task, id: task.name })),
  }
  const recurring = recurringIn(setup, [], { now: localNow(), usageUnit })
  if (!recurring) return { scenario, warnings: [] }
  const standings = standingsOf({ setup, break: {}, recurring }).filter(({ urgency }) => urgency !== 'later')
  const due = new Set(standings.filter(isDue).map(({ name }) => name))
  const format = createFormat({ locale: 'en-GB', currency: '', usageUnit })
  const warnings = standings.map(
    (each) =>
      `"${each.name}" is ${isDue(each) ? '' : 'not '}planned as due: ${standingInWords(each, format)}.`,
  )
  if (scenario.missionLength === undefined)
    warnings.push(
      'With no mission length, a recurring task is due only once it is overdue. Give one with --mission.',
    )
  const tasks = scenario.tasks?.map((task) => (due.has(task.name) ? { ...task, due: true } : task))
  return { scenario: { ...scenario, tasks }, warnings }
}

/** For the command line, where a table stands alone: it has no limits yet, and no stock but its own. */
export function scenarioFromTable(
  bytes: Uint8Array,
  { name, choices, ...options }: Options,
): { scenario: Scenario; warnings: string[] } {
  const {
    table,
    scenario,
    tasks = [],
  } = readSystem(bytes, choices, {
    ...options,
    parts: () => ({
      nameFor: (subsystem) => subsystem,
      spell: (part) => part,
      isKnown: () => false,
      stockOf: () => undefined,
    }),
    missionAdvice: 'Give it with --mission.',
  })
  const notes = settle(table)
  const read = withWorkDue(
    { ...(scenario as Scenario), name: scenario?.name || name },
    tasks,
    options.usageUnit,
  )
  return { ...read, warnings: [...notes, ...read.warnings] }
}
