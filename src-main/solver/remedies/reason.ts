import { appliesTo } from '@shared/model/equipment'
import { machineOf } from '@shared/model/fleet'
import type { Remedy } from '@shared/model/plan'
import {
  componentsOf,
  missionLengthOf,
  type FittedComponent,
  type Scenario,
  type Subsystem,
} from '@shared/model/scenario'
import { BARE_FIGURES, remediesInWords } from '@shared/planning/no-plan'
import { workInTheWay } from '@shared/planning/work-in-the-way'
import { componentChance } from '@shared/reliability/score'
import { runs, type Structure } from '@shared/reliability/shape'
import { stagesOf, structuresOf } from '@shared/reliability/stages'

const isWorkable = ({ actions, failed }: FittedComponent): boolean =>
  actions.some((action) => appliesTo(action, failed))

const isUsable = (component: FittedComponent): boolean => !component.failed || isWorkable(component)

/** Why a stage has no option at all, whatever the limits and stock. */
function hopeless(stage: Structure<FittedComponent>, missionLength: number | undefined): string | undefined {
  const { name, needed } = stage
  if (!runs(stage, isUsable)) {
    const short =
      'components' in stage
        ? `it needs ${needed} working and has ${stage.components.filter(isUsable).length}`
        : 'too few of its members work'
    return `"${name}" cannot run: ${short}, and no action mends its failed components.`
  }
  const mayLast = (component: FittedComponent): boolean =>
    [undefined, ...component.actions.filter((action) => appliesTo(action, component.failed))].some(
      (action) => componentChance(component, action, missionLength).up > 0,
    )
  if (runs(stage, mayLast)) return undefined
  return `"${name}" has no chance of lasting the mission, whatever is done. Check its life, its ages and the mission's length.`
}

function tooFewJobs(subsystem: Subsystem): string | undefined {
  const { name, minJobs } = subsystem
  const workable = componentsOf(subsystem).filter(isWorkable).length
  return workable < minJobs
    ? `"${name}" must have at least ${minJobs} jobs, but only ${workable} are possible.`
    : undefined
}

export function reasonFor(scenario: Scenario, remedies: Remedy[]): string {
  if (remedies.length > 0) return remediesInWords(scenario, remedies, BARE_FIGURES)
  const { subsystems } = scenario
  const ownerOf = machineOf(scenario.fleet)
  const structureOf = structuresOf(scenario, (index) => componentsOf(subsystems[index]))
  const causes = [
    ...stagesOf(scenario).flatMap(
      (stage) => hopeless(structureOf(stage), missionLengthOf(scenario, ownerOf.stage(stage))) ?? [],
    ),
    ...subsystems.flatMap((subsystem) => tooFewJobs(subsystem) ?? []),
    ...workInTheWay(scenario, [], BARE_FIGURES),
  ]
  const what = scenario.fleet ? 'enough machines' : scenario.blocks?.length ? 'the system' : 'every subsystem'
  return (
    causes.slice(0, 3).join(' ') ||
    `No plan within the limits and the stock leaves ${what} with a chance of lasting the mission.`
  )
}
