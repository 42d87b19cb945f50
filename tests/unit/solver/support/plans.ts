import { timeLimit } from '@main/solver/control'
import { solvePlan } from '@main/solver/plan'
import type { Plan } from '@shared/model/plan'
import { scenarioSchema } from '@shared/model/scenario'

export const scenarioOf = (subsystems, more = {}) =>
  scenarioSchema.parse({
    format: 'turnaround/1',
    subsystems: subsystems.map((subsystem, i) => ({ name: `S${i + 1}`, ...subsystem })),
    ...more,
  })

/** Two components, one of them failed. The repair lifts the subsystem from r to 1 - (1 - r)². */
export const pair = (reliability: number, cost: number, time: number, part?: string) => ({
  components: 2,
  failed: 1,
  life: { reliability },
  actions: [{ kind: 'repair', cost, time, part }],
})

export const planOf = async (scenario) => (await solvePlan(scenario, timeLimit())) as Plan

export const jobCounts = ({ subsystems }: Plan) => subsystems.map(({ jobs }) => jobs.length)
