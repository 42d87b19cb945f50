// A thread's first plan takes several times as long as later ones, while V8 compiles the solver. Made-up plans at
// start-up get that done before the user asks for one.
import { joinFleet } from '@shared/fleets/joining'
import { fleetFileSchema } from '@shared/model/fleet-file'
import { scenarioSchema, type Scenario, type ScenarioInput } from '@shared/model/scenario'
import { timeLimit } from './control'
import { solvePlan } from './plan'

/** Each plan is short, since a real task that arrives meanwhile has to wait for it. */
const SUBSYSTEMS = { aged: 40, plain: 150, withTasks: 6, inMachine: 6 }
const PLANS = 12

/** The first subsystems in threes, as two of three trains. Some of those stand by. */
const madeUpBlocks = (): ScenarioInput['blocks'] =>
  [0, 1, 2, 3].map((block) => ({
    needed: 2,
    ...(block % 2 === 0 && { standby: { start: 0.98 } }),
    members: [0, 1, 2].map((place) => ({
      members: [0, 1, 2].map((row) => ({ subsystem: `S${3 * block + row}`, component: `C${place}` })),
    })),
  }))

/** Every other one has ages, two crews and a scarce part, and some have trains, so that all the common paths are taken. */
function madeUpScenario(round: number): Scenario {
  const aged = round % 2 === 1
  const size = SUBSYSTEMS[aged ? 'aged' : 'plain']
  const subsystems = Array.from({ length: size }, (_, index) => {
    const varied = (factor: number, range: number): number => 1 + ((factor * (index + round)) % range)
    const repair = { kind: 'repair', cost: 40 + varied(97, 359), time: varied(5, 13) }
    const replace = {
      kind: 'replace',
      on: 'any',
      cost: 3 * repair.cost,
      time: 1.5,
      part: index < 4 ? 'Kit' : undefined,
    }
    const components = [0, 1, 2].map((place) => ({
      tag: `C${place}`,
      failed: place === 0,
      age: varied(211 + place, 907),
    }))
    return {
      name: `S${index}`,
      ...(aged
        ? {
            components,
            life: { shape: 2, scale: 1500 },
            actions: [repair, replace],
            crew: `Crew ${index % 2}`,
          }
        : {
            components: 5,
            failed: varied(3, 4),
            life: { reliability: 0.99 - varied(7, 83) / 1000 },
            actions: [repair],
          }),
      ...(round % 4 === 2 && { overhead: { cost: 9, costGrowth: 0.25, time: 0.5, timeGrowth: 0.25 } }),
    }
  })
  return scenarioSchema.parse({
    format: 'turnaround/1',
    missionLength: 100,
    subsystems,
    blocks: round % 4 === 3 ? madeUpBlocks() : undefined,
    limits: { cost: 200 * size, time: (aged ? 2 : 8) * size },
    stock: { Kit: 2 },
  })
}

/** A few of an aged scenario's subsystems, under an isolation and with a spread. */
function withTasks({ subsystems, ...scenario }: Scenario): Scenario {
  return scenarioSchema.parse({
    ...scenario,
    subsystems: subsystems
      .slice(0, SUBSYSTEMS.withTasks)
      .map((subsystem) => ({ ...subsystem, needs: ['Isolate'] })),
    tasks: [{ name: 'Isolate', crew: 'Crew 0', cost: 90, time: 1, closeTime: 0.5 }],
    crews: { 'Crew 0': { people: 2 } },
    limits: { cost: 1000, time: 9 },
    timeSpread: 0.2,
  })
}

/** An aged scenario's subsystems, a few to a machine. */
function asFleet({ format, missionLength, subsystems, stock }: Scenario): Scenario {
  const size = SUBSYSTEMS.inMachine
  const systems = [0, 1, 2, 3].map((machine) => ({
    name: `M${machine}`,
    missionLength,
    subsystems: subsystems.slice(size * machine, size * (machine + 1)),
  }))
  return joinFleet(fleetFileSchema.parse({ format, systems, stock, limits: { cost: 3000, time: 40 } }))
}

const planning = (scenario: () => Scenario) => () => solvePlan(scenario(), timeLimit())

export const warmUpSteps = Array.from({ length: PLANS }, (_, round) => [
  planning(() => madeUpScenario(round)),
  ...(round % 4 === 3 ? [planning(() => asFleet(madeUpScenario(round)))] : []),
  ...(round % 4 === 1 ? [planning(() => withTasks(madeUpScenario(round)))] : []),
]).flat()
