import { isPlan, type JobRef, type PlanResult, type WhatIf } from '@shared/model/plan'
import { scenarioSchema, type Scenario } from '@shared/model/scenario'
import { validate } from '@shared/model/validate'
import { AppError } from '@shared/errors'
import type { Control } from '../control'
import { solvePlan, type PlanSettings } from '../plan'

function jobsOf(result: PlanResult): Map<string, JobRef> {
  const jobs = isPlan(result)
    ? result.subsystems.flatMap((plan, subsystem) =>
        plan.jobs.map(({ component, action }) => ({ subsystem, component, action })),
      )
    : []
  return new Map(jobs.map((job) => [JSON.stringify(job), job]))
}

/** Plans again with a job forced on one component, and sets that beside the plan as it is. */
export async function whatIfFixed(
  scenario: Scenario,
  index: number,
  component: string,
  control: Control,
): Promise<WhatIf> {
  const subsystem = scenario.subsystems.at(index)
  if (!subsystem) throw new AppError('invalid', `There is no subsystem number ${index + 1}.`)
  const pins = [
    ...(subsystem.pins ?? []).filter((pin) => pin.component !== component),
    { component, rule: 'do' as const },
  ]
  const forced = { ...scenario, subsystems: scenario.subsystems.with(index, { ...subsystem, pins }) }
  validate(scenarioSchema, forced)

  const quiet = { stopped: () => control.stopped(), deadline: control.deadline }
  const settings: PlanSettings = { impatient: true, cache: new Map() }
  const before = jobsOf(await solvePlan(scenario, quiet, settings))
  const result = await solvePlan(forced, quiet, settings)
  if (!isPlan(result)) return { result, added: [], displaced: [] }
  const after = jobsOf(result)
  const onlyIn = (jobs: Map<string, JobRef>, others: Map<string, JobRef>): JobRef[] =>
    [...jobs].flatMap(([key, job]) => (others.has(key) ? [] : job))
  const { status, reliability, cost, time } = result
  return {
    result: { status, reliability, cost, time },
    added: onlyIn(after, before),
    displaced: onlyIn(before, after),
  }
}
