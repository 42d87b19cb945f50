import { own } from '@shared/model/fields'
import type { ComponentSetup } from '@shared/model/system'
import { withDuty } from '@shared/planning/break-changes'
import { inDutyOrder } from '@shared/planning/duty'
import { rolesIn, type Role } from '@shared/reliability/shape'
import { structuresOf, type Stage } from '@shared/reliability/stages'
import { computed, type Ref } from 'vue'
import { useBreak } from '../state/context'
import { useDrawn } from './drawn'

/** By component id. */
export interface Roles {
  now: Map<string, Role>
  /** Once all that has failed is mended. */
  usual: Map<string, Role>
}

/** Who runs, waits or is stopped. A stage is worked out when it is first asked for, as most are out of sight. */
export function useRoles(): Ref<(stage: Stage) => Roles> {
  const { system } = useDrawn()
  return computed(() => {
    const { condition, break: settings } = system.value
    const setup = inDutyOrder(system.value.setup, settings.duty)
    const structureOf = structuresOf(setup, (index) => setup.subsystems[index].components)
    const known = new WeakMap<Stage, Roles>()
    return (stage) => {
      const when = (works: (component: ComponentSetup) => boolean): Map<string, Role> =>
        new Map(Array.from(rolesIn(structureOf(stage), works), ([{ id }, role]) => [id, role]))
      const roles = known.get(stage) ?? {
        now: when(({ id }) => !own(condition, id)?.failed),
        usual: when(() => true),
      }
      known.set(stage, roles)
      return roles
    }
  })
}

/** `unit` and `group` are the first components of one member, and of all. Keeping one on duty keeps all that run. */
export function useDutyChoice(): (
  name: string,
  unit: string,
  group: string[],
  roles: Roles,
) => Promise<void> {
  const { adopt } = useBreak()
  const { idInBreak } = useDrawn()
  return (name, unit, group, { now }) =>
    now.get(unit) === 'running'
      ? adopt(
          withDuty(group.filter((id) => now.get(id) === 'running').map(idInBreak)),
          `${name} stays on duty`,
        )
      : adopt(withDuty([idInBreak(unit)]), `${name} is now on duty`)
}
