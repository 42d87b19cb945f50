// Makes the groups of a scenario, stage by stage. Options that alone break its budget, hours or stock are left out.
import { machineOf } from '@shared/model/fleet'
import { sizeOf } from '@shared/model/rules'
import { componentsOf, hoursAllowed, missionLengthOf, peopleIn, type Scenario } from '@shared/model/scenario'
import { upTo } from '@shared/model/tolerance'
import { componentsUnder } from '@shared/reliability/shape'
import {
  blocksHolding,
  isConnected,
  stagesOf,
  structuresOf,
  type Stage as NamedStage,
} from '@shared/reliability/stages'
import type { Control } from '../control'
import type { Network } from '../networks/network'
import { BlockAssembler, lessenNetworks } from './blocks/assemble'
import { BlockGroup } from './blocks/block-group'
import { jobCountOf, overheadChoices, type JobCount, type PlacedComponent } from './blocks/choices'
import { rowsOf, type BlockContext } from './blocks/lister'
import { Resources } from './blocks/resources'
import { cheapestCase } from './cheapest-case'
import type { OwnedGroups } from './fleet/fleet'
import { listThrough, type ListingCache } from './options/cache'
import { cheapestOption } from './options/cheapest'
import { SizeGuard } from './options/size-guard'
import type { Group, Option, Programme, Stage } from './programme'
import { SubsystemGroup } from './subsystem-group'
import type { Ordering } from './tasks/ordering'
import { TaskGroup } from './tasks/task-group'

const NO_NETWORKS: readonly Network[] = []

class SubsystemStage implements Stage {
  readonly name: string
  readonly isBlock = false
  readonly networks = NO_NETWORKS

  constructor(
    private readonly scenario: Scenario,
    readonly index: number,
    readonly groups: readonly number[],
  ) {
    this.name = scenario.subsystems[index].name
  }

  failures(): number {
    return componentsOf(this.scenario.subsystems[this.index]).filter(({ failed }) => failed).length
  }

  cheapest(): Option {
    return cheapestOption(this.scenario.subsystems[this.index], this.scenario.missionLength)
  }
}

function contextOf(
  scenario: Scenario,
  missionLength: number | undefined,
  scarce: ReadonlyMap<string, number>,
  ordering: Ordering,
  guard: SizeGuard,
  cache?: ListingCache,
): BlockContext {
  const { subsystems, limits } = scenario
  const [cost, time] = [upTo(limits.cost ?? Infinity), upTo(hoursAllowed(scenario))]
  const counts: JobCount[] = []
  return {
    missionLength,
    cost,
    time,
    scarce,
    guard,
    subsystems,
    peopleIn: (crew) => peopleIn(scenario, crew),
    countsPieces: (crew) => ordering.countsPieces(crew),
    orderIn: (index) => ordering.of(subsystems[index]),
    sizeOf: (index) => sizeOf(subsystems[index]),
    countOf: (index) => (counts[index] ??= jobCountOf(subsystems[index], index, sizeOf(subsystems[index]))),
    groupOf(index, evenIfDown) {
      const subsystem = subsystems[index]
      const [people, countsPieces] = [
        peopleIn(scenario, subsystem.crew),
        ordering.countsPieces(subsystem.crew),
      ]
      const allowance = {
        missionLength,
        cost,
        time,
        people,
        countsPieces,
        scarce,
        orderOf: ordering.of(subsystem),
      }
      guard.turnTo(subsystem.name)
      return new SubsystemGroup(subsystem, index, listThrough(cache, subsystem, allowance, guard, evenIfDown))
    },
  }
}

/** A group for the overhead and `minJobs` of each subsystem whose components stand in several top-level blocks. */
function dividedOverheads(
  scenario: Scenario,
  contextAt: (subsystem: number) => BlockContext,
): [subsystem: number, Group][] {
  const holders = blocksHolding(scenario)
  return (holders.size > 0 ? scenario.subsystems : []).flatMap((subsystem, index): [number, Group][] => {
    if ((holders.get(subsystem.name)?.length ?? 0) < 2 || (!subsystem.overhead && subsystem.minJobs === 0))
      return []
    const context = contextAt(index)
    const choices = overheadChoices(subsystem, context.countOf(index), sizeOf(subsystem))
    const resources = new Resources([choices], context)
    return [
      [
        index,
        new BlockGroup(
          rowsOf(resources, choices, () => [0]),
          resources,
          false,
        ),
      ],
    ]
  })
}

export function groupsOf(
  scenario: Scenario,
  scarce: ReadonlyMap<string, number>,
  ordering: Ordering,
  control: Control,
  cache: ListingCache | undefined,
  compileAlone: (stage: Scenario) => Programme | undefined,
): OwnedGroups {
  const { subsystems } = scenario
  const named = stagesOf(scenario)
  const isPlain = (stage: NamedStage): boolean => !isConnected(scenario, stage)
  const guard = new SizeGuard(
    named.filter(isPlain).map(({ index }) => subsystems[index]),
    control,
  )
  const ownerOf = machineOf(scenario.fleet)
  const contexts: BlockContext[] = []
  const contextFor = (machine: number): BlockContext =>
    (contexts[machine] ??= contextOf(
      scenario,
      missionLengthOf(scenario, machine),
      scarce,
      ordering,
      guard,
      cache,
    ))
  const structureOf = structuresOf(scenario, (subsystem) =>
    componentsOf(subsystems[subsystem]).map(
      ({ tag, failed, age, life, actions }, index): PlacedComponent => ({
        tag,
        failed,
        age,
        life,
        actions,
        subsystem,
        index,
      }),
    ),
  )
  const blocks = named.map((stage) =>
    isPlain(stage)
      ? undefined
      : new BlockAssembler(stage.name, structureOf(stage), contextFor(ownerOf.stage(stage))),
  )
  lessenNetworks(
    blocks.filter((block) => block !== undefined),
    scenario.fleet !== undefined,
  )
  const groups: Group[] = []
  const owners: number[] = []
  function stageOf(stage: NamedStage, block: BlockAssembler | undefined): Stage {
    if (block)
      return {
        ...stage,
        ...block.assemble(groups),
        failures: () => componentsUnder(block.top).filter(({ failed }) => failed).length,
        cheapest: () =>
          compileAlone(
            cheapestCase(scenario, block.top, stage.isBlock ? scenario.blocks?.[stage.index] : undefined),
          ),
      }
    const group = contextFor(ownerOf.stage(stage)).groupOf(stage.index, false)
    guard.listed(group.options.length)
    return new SubsystemStage(scenario, stage.index, [groups.push(group) - 1])
  }
  const stages = named.map((stage, at) => {
    const made = stageOf(stage, blocks[at])
    while (owners.length < groups.length) owners.push(ownerOf.stage(stage))
    return made
  })
  for (const [subsystem, group] of dividedOverheads(scenario, (index) =>
    contextFor(ownerOf.subsystem(index)),
  )) {
    groups.push(group)
    owners.push(ownerOf.subsystem(subsystem))
  }
  for (const task of ordering.tasks) {
    groups.push(new TaskGroup(task, peopleIn(scenario, task.crew)))
    owners.push(ordering.machineOf(task))
  }
  return { groups, owners, stages }
}
