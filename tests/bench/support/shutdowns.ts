// Seeded scenarios with tasks and teams.
import { scenarioSchema, type Scenario } from '@shared/model/scenario'
import { seeded } from '../../unit/support/random'
import { CREWS, generate } from './families'
import { plant } from './plant'

/** `workshop`, with crews of several people, two-person jobs, and an isolation for every five subsystems. */
export function shutdown(size: number, seed: number): Scenario {
  const random = seeded(seed * 7919 + size)
  const workshop = generate('workshop', size, seed)
  const area = (index: number) => `Isolate area ${index + 1}`
  return scenarioSchema.parse({
    ...workshop,
    name: `shutdown ${size}, seed ${seed}`,
    tasks: Array.from({ length: Math.ceil(size / 5) }, (_, index) => ({
      name: area(index),
      crew: 'Electrical',
      cost: random.int(50, 300),
      time: random.int(1, 3),
      closeTime: 1,
    })),
    subsystems: workshop.subsystems.map((subsystem, index) => ({
      ...subsystem,
      needs: [area(Math.floor(index / 5))],
      actions: subsystem.actions.with(3, { ...subsystem.actions[3], people: random.int(1, 2) }),
    })),
    crews: Object.fromEntries(CREWS.map((crew) => [crew, { people: Math.max(2, Math.floor(size / 12)) }])),
    limits: { ...workshop.limits, time: 36 },
  })
}

/** `plant` in one long shift: small crews, isolations with drains and scaffolds under them, and an inspection that is due. */
export function shift(size: number, seed: number): Scenario {
  const random = seeded(seed * 7907 + size)
  const whole = plant(random, size)
  const areas = Array.from({ length: Math.ceil(size / 8) }, (_, index) => index + 1)
  const hours = (most: number) => random.int(1, 4 * most) / 4
  const tasks = areas.flatMap((area) => [
    { name: `Isolate ${area}`, crew: 'Electrical', cost: 80, time: hours(1), closeTime: 0.5 },
    {
      name: `Drain ${area}`,
      crew: 'Pipefitters',
      cost: 150,
      time: hours(2),
      closeTime: hours(1),
      needs: [`Isolate ${area}`],
    },
    { name: `Scaffold ${area}`, crew: 'Contractor', people: 2, cost: 900, time: hours(3), closeTime: 1 },
  ])
  return scenarioSchema.parse({
    ...whole,
    name: `shift ${size}, seed ${seed}`,
    tasks: [
      ...tasks,
      { name: 'Inspect', crew: 'Mechanical', people: 2, time: 2, needs: ['Drain 1'], due: true },
    ],
    subsystems: whole.subsystems.map((subsystem) => {
      const area = random.pick(areas)
      return {
        ...subsystem,
        needs: random.chance(0.7) ? [`Isolate ${area}`] : [],
        actions: subsystem.actions.map((action) => ({
          ...action,
          people: action.time > 2 && subsystem.crew === 'Mechanical' ? 2 : 1,
          needs:
            action.kind === 'replace' && random.chance(0.5)
              ? [`${random.pick(['Drain', 'Scaffold'])} ${area}`]
              : [],
        })),
      }
    }),
    crews: { Mechanical: { people: 3 }, Electrical: { people: random.int(1, 2) }, Contractor: { people: 2 } },
    limits: { cost: 3 * whole.limits.cost!, time: 12 },
    timeSpread: 0.25,
  })
}
