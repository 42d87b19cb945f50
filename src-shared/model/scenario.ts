import * as z from 'zod'
import { blocksSchema } from './blocks'
import {
  componentSchema,
  crewsSchema,
  missionLengthSchema,
  subsystemFields,
  timeSpreadSchema,
  type Action,
  type Life,
} from './equipment'
import { amount, count, name, own } from './fields'
import { fleetSchema } from './fleet'
import { checkFleet } from './fleet-rules'
import { goalSchema, limitsSchema, MOST_RELIABLE, pinFields } from './goal'
import { MAX } from './limits'
import { checkScenario, onceWellFormed, reportTo } from './rules'
import { taskSchema } from './tasks'

export const FORMAT = 'turnaround/1'

/** How every file of ours begins. */
export const fileHeader = {
  $schema: z.string().optional(),
  format: z.literal(FORMAT),
  name: z.string().max(MAX.nameLength).default(''),
}

const pinSchema = z.strictObject({ component: name, ...pinFields })
export type Pin = z.output<typeof pinSchema>

const subsystemSchema = z.strictObject({
  ...subsystemFields,
  components: z.union(
    [
      z.int().min(1).max(MAX.componentsPerSubsystem),
      z.array(componentSchema).min(1).max(MAX.componentsPerSubsystem),
    ],
    'must be a count or a list of components',
  ),
  failed: count.optional(),
  pins: z.array(pinSchema).optional(),
})
export type Subsystem = z.output<typeof subsystemSchema>

/** What a system has of its own, alone or in a fleet. */
export const equipmentFields = {
  subsystems: z.array(subsystemSchema).min(1).max(MAX.subsystems),
  blocks: blocksSchema,
  tasks: z.array(taskSchema).max(MAX.tasks).optional(),
}

/** What the machines of a fleet share. */
export const workshopFields = {
  /** For all work that gives none of its own. */
  timeSpread: timeSpreadSchema.optional(),
  stock: z.record(name, count).default({}),
  crews: crewsSchema.default({}),
  limits: limitsSchema.default({}),
  /** Hours of the time limit that the plan leaves free, against work that runs late. */
  margin: amount.optional(),
}

const oneSystem = z.strictObject({
  ...fileHeader,
  missionLength: missionLengthSchema.optional(),
  ...equipmentFields,
  ...workshopFields,
  goal: goalSchema.default(MOST_RELIABLE),
  /** What a mission that is not finished costs. */
  failureCost: amount.optional(),
})

/** The file of one system. A fleet's is in `fleet-file.ts`. */
export const scenarioFileSchema = oneSystem.superRefine(
  (scenario, context) => checkScenario(scenario, reportTo(context)),
  onceWellFormed,
)

/** Of one system, or with `fleet` of several. */
export const scenarioSchema = oneSystem
  .extend({ fleet: fleetSchema.optional() })
  .superRefine((scenario, context) => {
    if (scenario.fleet) checkFleet(scenario, scenario.fleet, reportTo(context))
    else checkScenario(scenario, reportTo(context))
  }, onceWellFormed)
export type Scenario = z.output<typeof scenarioSchema>
export type ScenarioInput = z.input<typeof scenarioSchema>

/** A component with all that it inherits from its subsystem filled in. */
export interface FittedComponent {
  tag: string
  failed: boolean
  age: number
  life: Life
  actions: Action[]
}

export function componentsOf(subsystem: Subsystem): FittedComponent[] {
  const { components, actions } = subsystem
  // The schema's rules see to it that one of the two has a life.
  const life = subsystem.life as Life
  if (typeof components !== 'number') {
    return components.map((listed) => ({
      tag: listed.tag,
      failed: listed.failed,
      age: listed.age,
      life: listed.life ?? life,
      actions: listed.actions ?? actions,
    }))
  }
  const counted: FittedComponent[] = []
  for (let i = 0; i < components; i++) {
    counted.push({ tag: String(i + 1), failed: i < (subsystem.failed ?? 0), age: 0, life, actions })
  }
  return counted
}

export const peopleIn = (scenario: Pick<Scenario, 'crews'>, crew: string): number =>
  own(scenario.crews, crew)?.people ?? 1

/** The hours that the work is planned into: the time limit less the margin. */
export const hoursAllowed = ({ limits, margin = 0 }: Pick<Scenario, 'limits' | 'margin'>): number =>
  Math.max(0, (limits.time ?? Infinity) - margin)

/** Of a fleet's machine, by its index, or else of the one system. */
export const missionLengthOf = (
  { fleet, missionLength }: Pick<Scenario, 'fleet' | 'missionLength'>,
  machine: number,
): number | undefined => (fleet ? fleet.machines[machine].missionLength : missionLength)
