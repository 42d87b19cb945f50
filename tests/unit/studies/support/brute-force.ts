// The redundancy model written out plainly, with none of the product's arithmetic.
import {
  MEASURES,
  redundancySchema,
  type Choice,
  type DesignLimits,
  type RedundancyStudy,
  type StudySubsystem,
} from '@shared/studies/redundancy'
import { seeded } from '../../support/random'

const NOTHING = { availability: 1, cost: 0, weight: 0, volume: 0, maintenanceCost: 0, resources: 0 }
type Figures = typeof NOTHING

const joined = (a: Figures, b: Figures): Figures => ({
  availability: a.availability * b.availability,
  cost: a.cost + b.cost,
  weight: a.weight + b.weight,
  volume: a.volume + b.volume,
  maintenanceCost: a.maintenanceCost + b.maintenanceCost,
  resources: a.resources + b.resources,
})

const chanceOfAtLeast = (needed: number, [up, ...rest]: number[]): number => {
  if (needed <= 0) return 1
  return up === undefined
    ? 0
    : up * chanceOfAtLeast(needed - 1, rest) + (1 - up) * chanceOfAtLeast(needed, rest)
}

function figuresOf(study: RedundancyStudy, subsystem: StudySubsystem, { units, resources }: Choice): Figures {
  const fitted = subsystem.models.flatMap((make, index) => Array.from({ length: units[index] }, () => make))
  const sum = (of: (make: (typeof fitted)[number]) => number) =>
    fitted.reduce((all, make) => all + of(make), 0)
  const speed = ((study.impact - 1) * resources) / 100 + 1
  const ups = fitted.map(
    ({ reliability, mtbf, mttr }) => reliability ?? 1 - 1 / (1 + (speed * mtbf!) / mttr!),
  )
  const repairs = sum(({ mtbf, repairCost }) =>
    mtbf ? repairCost * (1 - Math.exp(-study.period / mtbf)) : 0,
  )
  return {
    availability: chanceOfAtLeast(subsystem.needed, ups),
    cost: sum(({ cost }) => cost),
    weight: sum(({ weight }) => weight),
    volume: sum(({ volume }) => volume),
    maintenanceCost: resources * subsystem.resourceCost + repairs,
    resources,
  }
}

export const scored = (study: RedundancyStudy, choices: Choice[]) =>
  study.subsystems.map((subsystem, index) => figuresOf(study, subsystem, choices[index])).reduce(joined)

export const fits = (design: Figures, limits: DesignLimits) =>
  design.resources <= 100 &&
  MEASURES.every((measure) => design[measure] <= (limits[measure] ?? Infinity) + 1e-9)

const upTo = (most: number) => Array.from({ length: most + 1 }, (_, count) => count)

function choicesFor({ mix, impact }: RedundancyStudy, { models, needed, maxUnits }: StudySubsystem) {
  return models
    .reduce<number[][]>(
      (lists) => lists.flatMap((list) => upTo(maxUnits).map((count) => [...list, count])),
      [[]],
    )
    .filter((units) => {
      const total = units.reduce((sum, count) => sum + count)
      return total >= needed && total <= maxUnits && (mix || units.filter(Boolean).length === 1)
    })
    .flatMap((units) => upTo(impact > 1 ? 100 : 0).map((resources) => ({ units, resources })))
}

export const everyDesign = (study: RedundancyStudy) =>
  study.subsystems.reduce(
    (designs, subsystem) => {
      const options = choicesFor(study, subsystem).map((choice) => figuresOf(study, subsystem, choice))
      return designs.flatMap((design) => options.map((option) => joined(design, option)))
    },
    [NOTHING],
  )

/** Few distinct figures, so that designs tie; and limits that some seeds cannot meet. */
export function smallStudy(seed: number, { mix, resources }: { mix: boolean; resources: boolean }) {
  const random = seeded(seed)
  const size = resources ? 2 : random.int(1, 4)
  const make = () => ({
    ...(random.chance(resources ? 0.2 : 0.7)
      ? { reliability: random.pick([0.6, 0.8, 0.8, 0.95, 1]) }
      : { mtbf: random.pick([50, 200, 500]), mttr: random.pick([10, 40]) }),
    cost: random.int(0, 6),
    weight: random.int(1, 6),
    volume: random.int(1, 20) / 4,
    repairCost: random.int(0, 8),
  })
  const limit = (most: number) => (random.chance(0.65) ? random.int(1, most * size) : undefined)
  return redundancySchema.parse({
    format: 'turnaround/1',
    study: 'redundancy',
    mix,
    period: 100,
    impact: resources ? random.pick([1.5, 4]) : 1,
    limits: { cost: limit(12), weight: limit(14), volume: limit(12), maintenanceCost: limit(25) },
    subsystems: Array.from({ length: size }, (_, index) => ({
      name: `Stage ${index + 1}`,
      needed: random.pick([1, 1, 1, 2]),
      maxUnits: resources ? 2 : random.int(2, 3),
      resourceCost: random.pick([0, 0.25, 1]),
      models: Array.from({ length: random.int(1, resources || size > 3 ? 2 : 3) }, make),
    })),
  })
}
