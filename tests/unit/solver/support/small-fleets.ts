// Seeded fleets that are small enough for brute force, with twins, floors, machines that cannot run, and tight limits.
import { fleetFileSchema, type FleetFile } from '@shared/model/fleet-file'
import type { Goal } from '@shared/model/goal'
import { seeded, type Random } from '../../support/random'
import { allFleetPlans } from './brute-fleet'
import { countPlans, sum } from './brute-force'
import { mostPiecesIn, ordered, smallWorkshop, type Traits } from './small-scenarios'

const MOST = { plain: { plans: 4000, pieces: 14 }, ordered: { plans: 250, pieces: 9 } }

function unlimited(random: Random, traits: Traits) {
  const most = traits.tasks ? MOST.ordered : MOST.plain
  for (;;) {
    const machines = []
    for (let left = random.int(2, 4); left > 0; left--) {
      const plain = smallWorkshop(random, traits, traits.blocks ? [2, 2] : [1, 2])
      const fresh = {
        ...(traits.tasks ? ordered(random, plain) : plain),
        missionLength: random.pick([100, 100, 60]),
      }
      machines.push(machines.length > 0 && random.chance(0.25) ? random.pick(machines) : fresh)
    }
    if (sum(machines.map(mostPiecesIn)) > most.pieces) continue
    if (machines.reduce((count, machine) => count * (1 + countPlans(machine)), 1) > most.plans) continue
    const [{ format, stock, crews }] = machines
    const systems = machines.map(({ missionLength, subsystems, blocks, tasks }, index) => ({
      name: `Truck ${index + 1}`,
      missionLength,
      subsystems,
      blocks,
      tasks,
    }))
    const file = fleetFileSchema.parse({ format, stock, crews, systems })
    const plans = allFleetPlans(file)
    if (plans.length >= 12) return { file, plans }
  }
}

/** Limits and floors are the figures of real plans, so they bind, often to the last digit. */
export function smallFleet(seed: number, goal: Goal, traits: Traits = {}) {
  const random = seeded(seed)
  const { file, plans } = unlimited(random, traits)
  const areAlike = random.chance(0.4)
  const systems = file.systems.map((system, index) => {
    const sending = random.pick([
      'free',
      'free',
      'free',
      'free',
      'free',
      'free',
      'free',
      'must',
      'must',
      'hold',
    ])
    return {
      ...system,
      worth: areAlike ? 1 : random.pick([0, 0.5, 1, 1, 2, 3]),
      failureCost: areAlike ? 300 : random.pick([0, 30, 120, 500, 4000]),
      floor: random.chance(0.35) ? random.pick(plans).machines[index].reliability : 0,
      mustRun: sending === 'must',
      hold: sending === 'hold',
    }
  })
  const limit = (figure: string) => (random.chance(0.7) ? random.pick(plans)[figure] : undefined)
  const needed = random.chance(goal.kind === 'min-cost' || goal.kind === 'min-time' ? 0.9 : 0.4)
    ? random.int(1, systems.length)
    : 0
  return {
    file: {
      ...file,
      systems,
      needed,
      limits: { cost: limit('cost'), time: limit('time') },
      goal,
    } satisfies FleetFile,
    plans,
  }
}
