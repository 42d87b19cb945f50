import { isDeepStrictEqual } from 'node:util'
import type { ComponentSetup, Setup } from '@shared/model/system'
import { actionsIn } from '@shared/model/tasks'

export const componentsIn = (setup: Setup): ComponentSetup[] =>
  setup.subsystems.flatMap(({ components }) => components)

export const mapComponents = (
  setup: Setup,
  change: (component: ComponentSetup) => ComponentSetup,
): Setup => ({
  ...setup,
  subsystems: setup.subsystems.map((subsystem) => ({
    ...subsystem,
    components: subsystem.components.map(change),
  })),
})

/** The spare parts that a set-up's actions name. */
export function partsIn(setup: Setup): Set<string> {
  const parts = new Set<string>()
  for (const action of setup.subsystems.flatMap(actionsIn)) {
    if (action.part !== undefined) parts.add(action.part)
    for (const part in action.parts) parts.add(part)
  }
  return parts
}

const asStored = (setup: Setup): unknown => JSON.parse(JSON.stringify(setup))

/** A field that is undefined counts as absent. */
export const areSameSetup = (one: Setup, other: Setup): boolean =>
  isDeepStrictEqual(asStored(one), asStored(other))
