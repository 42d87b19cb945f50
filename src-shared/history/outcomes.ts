import type { Entry, Logged, Mission } from '../model/log'
import type { Setup, SubsystemSetup } from '../model/system'
import { conditionOf, type StateOf } from './condition'
import { itemsOf } from './order'

/** By component id. */
export const subsystemsOf = (setup: Setup): Map<string, SubsystemSetup> =>
  new Map(setup.subsystems.flatMap((subsystem) => subsystem.components.map(({ id }) => [id, subsystem])))

/** The components that an entry says have failed. */
export function failuresListed(entry: Entry): readonly { componentId: string }[] {
  if (entry.kind === 'correction') return entry.changes.filter(({ failed }) => failed)
  return entry.kind === 'mission' ? entry.failures : []
}

/** Components that were not installed yet can neither help nor be needed. */
function keptRunning({ needed, components }: SubsystemSetup, before: StateOf, failed: Set<string>): boolean {
  const installed = components.filter(({ id }) => before(id))
  const lasted = installed.filter(({ id }) => !before(id)?.failed && !failed.has(id))
  return lasted.length >= Math.min(needed, installed.length)
}

/** Meets each mission with the subsystems that had too few working components at its end. */
export function eachOutcome(
  setup: Setup,
  log: readonly Logged[],
  visit: (mission: Logged<Mission>, stoppedBy: SubsystemSetup[], before: StateOf) => void,
): void {
  const subsystemOf = subsystemsOf(setup)
  // A subsystem that kept running does so until an entry names one of its components.
  let inDoubt = new Set(setup.subsystems)
  conditionOf(setup, log, (entry, before) => {
    const named = new Set(itemsOf(entry).map(({ componentId }) => componentId))
    for (const id of named) {
      const subsystem = subsystemOf.get(id)
      if (subsystem) inDoubt.add(subsystem)
    }
    if (entry.kind !== 'mission') return
    const stoppedBy = [...inDoubt].filter((subsystem) => !keptRunning(subsystem, before, named))
    inDoubt = new Set(stoppedBy)
    visit(entry, stoppedBy, before)
  })
}
