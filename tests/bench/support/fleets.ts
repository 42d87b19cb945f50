// Seeded fleets of like machines.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { joinFleet, type FleetScenario } from '@shared/fleets/joining'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { seeded } from '../../unit/support/random'
import { agedComponents } from './families'

const KITS = [1, 2, 3, 4].map((kit) => `Kit ${kit}`)

/** Machines of `size` aged subsystems, each worn in its own way, with two crews of one and four scarce parts. */
export function fleet(machines: number, seed: number, size = 10): FleetScenario {
  const random = seeded(seed * 7901 + machines)
  const kind = Array.from({ length: size }, (_, index) => {
    const { actions, ...subsystem } = agedComponents(random, 10, false)
    const crew = index % 3 === 0 ? 'Electrical' : 'Mechanical'
    return {
      ...subsystem,
      name: `S${index + 1}`,
      crew,
      actions: actions.with(3, { ...actions[3], part: KITS[index] }),
    }
  })
  const systems = Array.from({ length: machines }, (_, index) => ({
    name: `Machine ${index + 1}`,
    missionLength: 200,
    failureCost: 20_000,
    subsystems: kind.map((subsystem) => ({
      ...subsystem,
      components: subsystem.components.map(({ tag }) => ({
        tag,
        failed: random.chance(0.2),
        age: random.int(0, subsystem.life.scale),
      })),
    })),
  }))
  const shareOfRepairs = (axis: string, share: number) =>
    Math.round(
      share *
        machines *
        kind.reduce((sum, { components, actions }) => sum + components.length * actions[0][axis], 0),
    )
  return joinFleet(
    fleetFileSchema.parse({
      format: 'turnaround/1',
      systems,
      stock: Object.fromEntries(KITS.map((kit) => [kit, machines >> 1])),
      limits: { cost: shareOfRepairs('cost', 0.3), time: shareOfRepairs('time', 0.08) },
    }),
  )
}

/** Every machine has a floor, half must go, and the crews are several people with short hours. */
export function demanding(machines: number, seed: number, size?: number): FleetScenario {
  const whole = fleet(machines, seed, size)
  const people = Math.ceil(machines * 0.8)
  return {
    ...whole,
    crews: { Mechanical: { people }, Electrical: { people: Math.ceil(people / 2) } },
    limits: { cost: Math.round(whole.limits.cost! / 2), time: Math.ceil(whole.limits.time! / people) },
    fleet: {
      needed: machines >> 1,
      machines: whole.fleet.machines.map((machine) => ({ ...machine, floor: 0.85 })),
    },
  }
}

/** Copies of a shipped plant in one and the same condition, with a third of their people and parts, and half of their budgets. */
export function twins(example: string, machines: number): FleetScenario {
  const path = join(import.meta.dirname, `../../../resources/examples/${example}.json`)
  const { format, missionLength, subsystems, blocks, tasks, stock, crews, limits } = JSON.parse(
    readFileSync(path, 'utf8'),
  )
  const scaled = (record, to) =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, to(value)]))
  return joinFleet(
    fleetFileSchema.parse({
      format,
      systems: Array.from({ length: machines }, (_, index) => ({
        name: `Copy ${index + 1}`,
        failureCost: 10 * limits.cost,
        missionLength,
        subsystems,
        blocks,
        tasks,
      })),
      stock: scaled(stock, (quantity) => Math.round((quantity * machines) / 3)),
      crews: scaled(crews, ({ people }) => ({ people: Math.ceil((people * machines) / 3) })),
      limits: { cost: (limits.cost * machines) / 2, time: 1.5 * limits.time },
    }),
  )
}
