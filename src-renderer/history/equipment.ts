// The log holds ids. This gives them their present names.
import type { Setup } from '@shared/model/system'
import { componentLabel } from '@shared/planning/jobs'

const known = new WeakMap<Setup, Map<string, string>>()

function namesIn(setup: Setup): Map<string, string> {
  const names = new Map<string, string>()
  for (const { id, name, components } of setup.subsystems) {
    names.set(id, name)
    for (const component of components) names.set(component.id, `${name} ${componentLabel(component.tag)}`)
  }
  return names
}

/** "Pumps P-101A" for a component, "Pumps" for a subsystem. */
export function equipmentName(setup: Setup, id: string): string {
  const names = known.get(setup) ?? namesIn(setup)
  known.set(setup, names)
  return names.get(id) ?? 'Equipment since removed'
}
