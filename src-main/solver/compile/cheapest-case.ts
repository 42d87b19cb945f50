import type { Block } from '@shared/model/blocks'
import { MAIN_CREW, type Action } from '@shared/model/equipment'
import { sizeOf } from '@shared/model/rules'
import { componentsOf, type Scenario, type Subsystem } from '@shared/model/scenario'
import { componentsUnder } from '@shared/reliability/shape'
import type { Part } from './blocks/lister'
import { cheapestOption } from './options/cheapest'
import { demandForParts } from './parts'

/** The part of a subsystem that is in one block. Its overhead and `minJobs` are then no one block's. */
function partOf(subsystem: Subsystem, tags: ReadonlySet<string>): Subsystem {
  const components = componentsOf(subsystem).filter(({ tag }) => tags.has(tag))
  const pins = subsystem.pins?.filter(({ component }) => tags.has(component))
  return { ...subsystem, components, failed: undefined, pins, overhead: undefined, minJobs: 0 }
}

/** A task serves many stages, and is no part of what one costs or takes. */
function withPlainJobs(subsystem: Subsystem): Subsystem {
  const { components, actions } = subsystem
  const plain = (listed: Action[]): Action[] => listed.map(({ needs, people, crew, ...action }) => action)
  return {
    ...subsystem,
    crew: MAIN_CREW,
    needs: undefined,
    actions: plain(actions),
    components:
      typeof components === 'number'
        ? components
        : components.map((each) => ({ ...each, actions: each.actions && plain(each.actions) })),
  }
}

/** One stage by itself, with just the money and hours that its cheapest and then quickest treatment takes. */
export function cheapestCase(scenario: Scenario, top: Part, block: Block | undefined): Scenario {
  const tagsIn = new Map<number, Set<string>>()
  for (const { subsystem, tag } of componentsUnder(top))
    tagsIn.set(subsystem, (tagsIn.get(subsystem) ?? new Set<string>()).add(tag))
  const limits = { cost: 0, time: 0 }
  const subsystems = [...tagsIn].map(([index, tags]) => {
    const whole = scenario.subsystems[index]
    const subsystem = tags.size < sizeOf(whole) ? partOf(whole, tags) : whole
    const { cost, hours } = cheapestOption({ ...subsystem, needed: 1 }, scenario.missionLength)
    limits.cost += cost
    limits.time += hours
    return withPlainJobs(subsystem)
  })
  const alone = {
    ...scenario,
    subsystems,
    blocks: block && [block],
    tasks: undefined,
    crews: {},
    limits,
    margin: 0,
  }
  return { ...alone, stock: Object.fromEntries(demandForParts(alone)) }
}
