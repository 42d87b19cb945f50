// Which components share a life, and so are estimated together and take an estimate together.
import type { Life } from '../model/equipment'
import type { LifeGroup } from '../model/estimate'
import type { Setup, SubsystemSetup } from '../model/system'

/** Components with equal lives of their own are taken to be of one make. */
function groupsIn({ id: subsystemId, name, life, components }: SubsystemSetup): LifeGroup[] {
  const groups = new Map<string, LifeGroup>()
  for (const { id, tag, life: own } of components) {
    const key = JSON.stringify(own ?? null)
    // The schema's rules see to it that one of the two has a life.
    const inUse = (own ?? life) as Life
    const group = groups.get(key) ?? { subsystemId, subsystem: name, components: [], own: !!own, inUse }
    group.components.push({ id, tag })
    groups.set(key, group)
  }
  return [...groups.values()].sort((a, b) => Number(a.own) - Number(b.own))
}

export const lifeGroupsOf = (setup: Setup): LifeGroup[] => setup.subsystems.flatMap(groupsIn)

/** The set-up with this life for the group, and nothing else changed. */
export function withLife(setup: Setup, group: LifeGroup, life: Life): Setup {
  const members = new Set(group.components.map(({ id }) => id))
  const changed = (subsystem: SubsystemSetup): SubsystemSetup =>
    group.own
      ? {
          ...subsystem,
          components: subsystem.components.map((each) => (members.has(each.id) ? { ...each, life } : each)),
        }
      : { ...subsystem, life }
  return {
    ...setup,
    subsystems: setup.subsystems.map((each) => (each.id === group.subsystemId ? changed(each) : each)),
  }
}

const tidy = (value: number): number => (value >= 1000 ? Math.round(value) : Number(value.toPrecision(4)))

/** An estimate without the digits that mean nothing, as it goes into a set-up. A chance keeps those of its risk. */
export function rounded(life: Life): Life {
  if ('mtbf' in life) return { mtbf: tidy(life.mtbf) }
  if ('shape' in life) return { shape: tidy(life.shape), scale: tidy(life.scale) }
  const { reliability } = life
  const least = Math.min(reliability, 1 - reliability)
  const decimals = least > 0 ? Math.min(15, 3 - Math.floor(Math.log10(least))) : 0
  return { reliability: Number(reliability.toFixed(decimals)) }
}

/** Whether adopting this estimate would change nothing. */
export const isInUse = ({ inUse }: LifeGroup, life: Life): boolean =>
  JSON.stringify(rounded(inUse)) === JSON.stringify(rounded(life))
