import { AppError } from '@shared/errors'
import { withinLimit } from '@shared/model/goal'
import { MAX } from '@shared/model/limits'
import {
  ALL_RESOURCES,
  MEASURES,
  type Choice,
  type DesignLimits,
  type RedundancyStudy,
  type StudySubsystem,
} from '@shared/studies/redundancy'
import { logAvailability, useOf } from '@shared/studies/score-design'

/** `use` holds the measures in their order, then the share of the maintenance resources. */
export interface DesignOption extends Choice {
  value: number
  use: number[]
}

export const limitList = (limits: DesignLimits): number[] => [
  ...MEASURES.map((measure) => limits[measure] ?? Infinity),
  ALL_RESOURCES,
]

/** The least of each measure that a subsystem can use, each taken by itself. */
function leastUse(study: RedundancyStudy, subsystem: StudySubsystem): number[] {
  const uses = subsystem.models.map((_, make) => {
    const units = subsystem.models.map((__, other) => (other === make ? subsystem.needed : 0))
    return useOf(study, subsystem, { units, resources: 0 })
  })
  return MEASURES.map((_, measure) => Math.min(...uses.map((use) => use[measure])))
}

function tooMany(subsystem: StudySubsystem): AppError {
  return new AppError(
    'too-large',
    `The study has more than ${MAX.studyOptions.toLocaleString('en-GB')} ways to fit out its subsystems, which ` +
      `is the limit; the count passed it at "${subsystem.name}". Allow fewer units or makes, or do not mix makes.`,
  )
}

/** Every way to fit out each subsystem that leaves the others room within the limits. */
export function listOptions(study: RedundancyStudy): DesignOption[][] {
  const limits = limitList(study.limits)
  const least = study.subsystems.map((subsystem) => leastUse(study, subsystem))
  const leastInAll = MEASURES.map((_, measure) => least.reduce((sum, use) => sum + use[measure], 0))
  let tried = 0

  return study.subsystems.map((subsystem, index) => {
    const { models, needed, maxUnits } = subsystem
    const options: DesignOption[] = []
    const useIfFits = (choice: Choice): number[] | undefined => {
      const use = useOf(study, subsystem, choice)
      const fits = use.every((amount, at) =>
        withinLimit(amount + leastInAll[at] - least[index][at], limits[at]),
      )
      return fits ? use : undefined
    }
    const countOne = (): void => {
      if (++tried > MAX.studyOptions) throw tooMany(subsystem)
    }

    const addShares = (units: number[]): void => {
      const repairsMatter = study.impact > 1 && models.some(({ mtbf }, make) => mtbf && units[make] > 0)
      for (let resources = 0; resources <= (repairsMatter ? ALL_RESOURCES : 0); resources++) {
        const choice = { units, resources }
        const use = useIfFits(choice)
        if (!use) return
        if (resources > 0) countOne()
        // An availability too small for a double would be minus infinity, which no search can weigh.
        const value = Math.max(logAvailability(study, subsystem, choice), Math.log(Number.MIN_VALUE))
        options.push({ ...choice, value, use: [...use, resources] })
      }
    }
    // Units are added in the order of their makes, so that each set of units is met once.
    const addUnit = (units: number[], total: number, firstMake: number): void => {
      const lastMake = study.mix || total === 0 ? models.length - 1 : firstMake
      for (let make = firstMake; make <= lastMake; make++) {
        const more = units.map((count, other) => count + (other === make ? 1 : 0))
        if (!useIfFits({ units: more, resources: 0 })) continue
        countOne()
        if (total + 1 >= needed) addShares(more)
        if (total + 1 < maxUnits) addUnit(more, total + 1, make)
      }
    }
    addUnit(new Array<number>(models.length).fill(0), 0, 0)
    return options
  })
}

/** The designs with no unit to spare and no resources: whatever limits can be met, one of these meets them. */
export const barestOptions = (study: RedundancyStudy): DesignOption[][] =>
  listOptions({
    ...study,
    impact: 1,
    limits: {},
    subsystems: study.subsystems.map((subsystem) => ({ ...subsystem, maxUnits: subsystem.needed })),
  })
