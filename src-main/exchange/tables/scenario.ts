import type { Scenario } from '@shared/model/scenario'
import type { TableChoices } from '@shared/model/table'
import { settle } from './reader/settle'
import { readSystem } from './system/read'

interface Options {
  /** For a table that does not name its system. */
  name: string
  missionLength?: number
  usageUnit: string
  choices: TableChoices
}

/** For the command line, where a table stands alone: it has no limits yet, and no stock but its own. */
export function scenarioFromTable(
  bytes: Uint8Array,
  { name, choices, ...options }: Options,
): { scenario: Scenario; warnings: string[] } {
  const { table, scenario } = readSystem(bytes, choices, {
    ...options,
    parts: () => ({ nameFor: (subsystem) => subsystem, spell: (part) => part, stockOf: () => undefined }),
    missionAdvice: 'Give it with --mission.',
  })
  const warnings = settle(table)
  return { scenario: { ...(scenario as Scenario), name: scenario?.name || name }, warnings }
}
