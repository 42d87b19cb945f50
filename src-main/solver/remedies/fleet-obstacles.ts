// What a fleet asks of its machines, where that could be in the way of a plan.
import { applyChange } from '@shared/model/change'
import type { Change } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { totalOf } from '../compile/measures'
import { valueWithNetworks } from '../networks/network'
import { valueOf } from '../search/candidate'
import { EVERYWHERE } from '../search/region'
import { someOfObstacle, type Obstacle } from './obstacle'
import { floorAdmitting } from './rounding'
import type { Variants } from './variants'

function neededObstacle(variants: Variants): Obstacle {
  const lift = (scenario: Scenario): Scenario => applyChange(scenario, { of: 'needed', value: 0 })
  return {
    lift,
    async ease(scenario) {
      const search = variants.open(lift(scenario))
      if (!search) return undefined
      const { groups, options, machines } = search.programme
      const column = new Float64Array(options.length)
      for (const { held } of machines) if (held) column[held.option] = 1
      const held = totalOf('fewest held', groups.length, column)
      const { plan } = await search.minimise(held, EVERYWHERE)
      return plan && [{ of: 'needed', value: machines.length - valueOf(held, plan) }]
    },
  }
}

/** The fewest floors are lowered, each to what its machine reaches when most finish. */
function floorObstacle(variants: Variants, floors: readonly Change[]): Obstacle {
  const { lift, ease } = someOfObstacle(variants, floors)
  return {
    lift,
    async ease(scenario) {
      const lifted = await ease(scenario)
      const search = lifted && variants.open(lifted.reduce(applyChange, scenario))
      const plan = (await search?.minimise(search.programme.measures.hazard, EVERYWHERE))?.plan
      if (!search || !plan) return lifted
      const hazardOf = (machine: string): number => {
        const index = scenario.fleet?.machines.findIndex(({ name }) => name === machine) ?? 0
        return valueWithNetworks(search.programme.machines[index].hazard, plan.hazards, plan.picks)
      }
      return lifted?.map((change) =>
        change.of === 'floor' ? { ...change, value: floorAdmitting(hazardOf(change.machine)) } : change,
      )
    },
  }
}

export function fleetObstacles({ fleet }: Scenario, variants: Variants): Obstacle[] {
  if (!fleet) return []
  const { machines, needed } = fleet
  const mayHold = machines.flatMap(({ name, mustRun }): Change | [] =>
    mustRun ? { of: 'mayHold', machine: name } : [],
  )
  const maySend = machines.flatMap(({ name, hold }): Change | [] =>
    hold ? { of: 'maySend', machine: name } : [],
  )
  const floors = machines.flatMap(({ name, floor }): Change | [] =>
    floor > 0 ? { of: 'floor', machine: name, value: 0 } : [],
  )
  return [
    ...(needed > 0 ? [neededObstacle(variants)] : []),
    ...[mayHold, maySend].flatMap((changes) => (changes.length > 0 ? someOfObstacle(variants, changes) : [])),
    ...(floors.length > 0 ? [floorObstacle(variants, floors)] : []),
  ]
}
