// The log holds ids. This gives them their names.
import type { SystemDetail } from '../api/systems'
import { own } from '../model/fields'
import type { Setup } from '../model/system'
import { fullName } from '../planning/jobs'

const nameOf = (subsystem: string, tag?: string): string =>
  tag === undefined ? subsystem : fullName(tag, subsystem)

const known = new WeakMap<Setup, Map<string, string>>()

function namesIn(setup: Setup): Map<string, string> {
  const names = new Map<string, string>()
  for (const { id, name, components } of setup.subsystems) {
    names.set(id, name)
    for (const component of components) names.set(component.id, nameOf(name, component.tag))
  }
  return names
}

/** "Pumps P-101A" for a component, "Pumps" for a subsystem. */
export function equipmentName(
  { setup, removed }: Pick<SystemDetail, 'setup' | 'removed'>,
  id: string,
): string {
  const names = known.get(setup) ?? namesIn(setup)
  known.set(setup, names)
  const gone = own(removed, id)
  return names.get(id) ?? `${gone ? nameOf(gone.subsystem, gone.tag) : 'Unknown'} (removed)`
}
