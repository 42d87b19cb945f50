import type { ComponentSetup, Setup } from '@shared/model/system'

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
  for (const subsystem of setup.subsystems) {
    for (const { actions = [] } of [subsystem, ...subsystem.components]) {
      for (const { part } of actions) if (part !== undefined) parts.add(part)
    }
  }
  return parts
}
