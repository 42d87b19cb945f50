// A scenario's stages, over components that know what a plan does to them.
import type { Job, Plan } from '../model/plan'
import { componentsOf, type FittedComponent, type Scenario } from '../model/scenario'
import type { Structure } from '../reliability/shape'
import { structuresOf, type Stage } from '../reliability/stages'

/** Its `failed` and `age` are those before the work. */
export interface PlannedComponent extends FittedComponent {
  subsystem: string
  job?: Job
}

export const worksBefore = ({ failed }: PlannedComponent): boolean => !failed

export const worksAfter = ({ failed, job }: PlannedComponent): boolean => !failed || job !== undefined

export const plannedStructures = (
  scenario: Scenario,
  plan: Plan,
): ((stage: Stage) => Structure<PlannedComponent>) =>
  structuresOf(scenario, (index) => {
    const subsystem = scenario.subsystems[index]
    const jobs = new Map(plan.subsystems[index]?.jobs.map((job) => [job.component, job]))
    return componentsOf(subsystem).map((component) => ({
      ...component,
      subsystem: subsystem.name,
      job: jobs.get(component.tag),
    }))
  })
