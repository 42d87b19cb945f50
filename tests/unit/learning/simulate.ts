// A plant whose true lives are known. It keeps its own ages and draws its own failures, with none of the app's code.
import type { Life } from '@shared/model/equipment'
import type { DoneJob, Entry, Mission } from '@shared/model/log'
import type { SetupInput } from '@shared/model/system'
import type { Random } from '../support/random'

export const MISSION_LENGTH = 100

export interface Plant {
  truth: Life
  /** What the set-up says. By default the truth. */
  inUse?: Life
  /** Each is a separate trial of the estimator. */
  subsystems: number
  components: number
  missions: number
  /** The share of failures whose time is written down. */
  timed?: number
  lengthsVary?: boolean
}

/** How long a component of this age goes on running, by inverting its cumulative hazard. */
function drawLife(life: Life, age: number, random: Random) {
  const hazard = -Math.log(1 - random.next())
  if ('reliability' in life) return (MISSION_LENGTH * hazard) / -Math.log(life.reliability)
  if ('mtbf' in life) return hazard * life.mtbf
  return life.scale * ((age / life.scale) ** life.shape + hazard) ** (1 / life.shape) - age
}

const timeOf = (halfDays: number) => new Date(Date.UTC(2000, 0, 1, 12 * halfDays)).toISOString().slice(0, 16)

/** Components start part-worn, wait failed for some breaks, and are replaced, patched up or serviced. */
export function simulate(plant: Plant, random: Random) {
  const { truth, inUse = truth, timed = 0 } = plant
  const subsystems = Array.from({ length: plant.subsystems }, (_, at) => ({
    id: `s${at}`,
    name: `Subsystem ${at}`,
    life: inUse,
    components: Array.from({ length: plant.components }, (_, place) => ({
      id: `s${at}c${place}`,
      tag: `C${place}`,
      age: random.int(0, 600),
    })),
  }))
  const setup: SetupInput = { name: 'Simulated', missionLength: MISSION_LENGTH, subsystems }
  const fitted = subsystems.flatMap(({ components }) =>
    components.map(({ id, age }) => ({ id, age, failed: false })),
  )

  const log: Entry[] = []
  for (let number = 0; number < plant.missions; number++) {
    const length = plant.lengthsVary ? random.int(40, 160) : MISSION_LENGTH
    const failures: Mission['failures'] = []
    for (const component of fitted.filter(({ failed }) => !failed)) {
      const life = drawLife(truth, component.age, random)
      component.age += Math.min(life, length)
      component.failed = life < length
      if (component.failed)
        failures.push({ componentId: component.id, ...(random.chance(timed) && { after: life }) })
    }
    const jobs: DoneJob[] = []
    for (const component of fitted.filter(({ failed }) => random.chance(failed ? 0.6 : 0.02))) {
      const ageFactor = component.failed ? random.pick([0, 0, 1]) : 0.5
      const kind = ageFactor === 0 ? 'replace' : 'repair'
      jobs.push({ componentId: component.id, action: kind, kind, ageFactor, cost: 10, time: 1 })
      Object.assign(component, { age: component.age * ageFactor, failed: false })
    }
    log.push({ kind: 'mission', at: timeOf(2 * number), note: '', length, failures })
    if (jobs.length > 0) log.push({ kind: 'work', at: timeOf(2 * number + 1), note: '', jobs, overheads: [] })
  }
  return { setup, log }
}
