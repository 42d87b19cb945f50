import type { Action, Life } from '../model/equipment'
import { MAX } from '../model/limits'
import { FORMAT, type ScenarioInput } from '../model/scenario'
import { hoursIn } from '../text/parse-number'
import type { Design, Make, RedundancyStudy } from './redundancy'
import { repairSpeed } from './score-design'
import { makeName } from './wording'

interface Naming {
  name: string
  missionLength: number
  usageUnit: string
}

type Equipment = { life: Life; actions: Pick<Action, 'kind' | 'cost' | 'time'>[] }

/** Work takes the make's MTTR, shortened by the subsystem's share of the resources. */
function equipmentOf(make: Make, speed: number, hours: number): Equipment {
  const { reliability = 1, mtbf, mttr = 0, cost, repairCost } = make
  const time = Number((mttr / speed).toPrecision(4))
  const replace = { kind: 'replace', cost, time } as const
  if (mtbf === undefined) return { life: { reliability }, actions: [replace] }
  return { life: { mtbf: mtbf / hours }, actions: [{ kind: 'repair', cost: repairCost, time }, replace] }
}

/** A new system, all working, with a component for each unit of a design. */
export function scenarioFromDesign(
  study: RedundancyStudy,
  design: Design,
  { name, missionLength, usageUnit }: Naming,
): ScenarioInput {
  const hours = hoursIn(usageUnit) ?? 1
  const subsystems = design.subsystems.map(({ units, resources }, index) => {
    const { name, needed, models } = study.subsystems[index]
    const speed = repairSpeed(study, resources)
    const fitted = models.flatMap((make, at) => new Array<Make>(units[at]).fill(make))
    const mixed = new Set(fitted).size > 1
    const components = fitted.map((make, at) => ({
      tag: mixed
        ? `${at + 1} ${makeName(study.subsystems[index], models.indexOf(make))}`.slice(0, MAX.nameLength)
        : `${at + 1}`,
      ...(make !== fitted[0] && equipmentOf(make, speed, hours)),
    }))
    return { name, needed, components, ...equipmentOf(fitted[0], speed, hours) }
  })
  return { format: FORMAT, name, missionLength, subsystems }
}
