// What a choice of jobs shares: tasks, and overhead.
import { actionName, appliesTo, overheadFor } from '../model/equipment'
import type { JobRef } from '../model/plan'
import { componentsOf, type Scenario } from '../model/scenario'
import { needsOfJob, withAllNeeds, type Task } from '../model/tasks'

export interface NeedyJob extends JobRef {
  cost: number
  time: number
  people: number
  /** The tasks that it names, and then all that those need. */
  named: string[]
  needs: Set<string>
}

function needyJobs({ subsystems, tasks = [] }: Scenario, refs: readonly JobRef[]): NeedyJob[] {
  const allNeeds = new Map<string, Set<string>>()
  const fitted = new Map<number, ReturnType<typeof componentsOf>>()
  return refs.flatMap((ref) => {
    const subsystem = subsystems[ref.subsystem]
    if (!subsystem) return []
    const components = fitted.get(ref.subsystem) ?? componentsOf(subsystem)
    fitted.set(ref.subsystem, components)
    const component = components.find(({ tag }) => tag === ref.component)
    const action = component?.actions.find(
      (each) => actionName(each) === ref.action && appliesTo(each, component.failed),
    )
    if (!action) return []
    const named = needsOfJob(subsystem, action)
    const key = JSON.stringify(named)
    const needs = allNeeds.get(key) ?? withAllNeeds(tasks, named)
    allNeeds.set(key, needs)
    return { ...ref, cost: action.cost, time: action.time, people: action.people ?? 1, named, needs }
  })
}

/** A choice of jobs, with the tasks that it takes. */
export interface Sharing {
  scenario: Scenario
  tasks: Map<string, Task>
  jobs: NeedyJob[]
  /** By task: the jobs that need it, themselves or through another task. */
  jobsUnder: Map<string, NeedyJob[]>
  /** The tasks that are done with no job at all. */
  inAnyCase: Set<string>
}

export function sharingOf(scenario: Scenario, refs: readonly JobRef[]): Sharing {
  const { tasks = [] } = scenario
  const jobs = needyJobs(scenario, refs)
  const jobsUnder = new Map(tasks.map(({ name }): [string, NeedyJob[]] => [name, []]))
  for (const job of jobs) for (const name of job.needs) jobsUnder.get(name)?.push(job)
  const inAnyCase = withAllNeeds(
    tasks,
    tasks.filter(({ due, open }) => due || open).map(({ name }) => name),
  )
  return { scenario, tasks: new Map(tasks.map((task) => [task.name, task])), jobs, jobsUnder, inAnyCase }
}

/** The job's own figures, with what it adds to an overhead that grows. */
export function addedBy(job: NeedyJob, { scenario, jobs }: Sharing): { cost: number; time: number } {
  const { overhead } = scenario.subsystems[job.subsystem]
  const count = overhead ? jobs.filter(({ subsystem }) => subsystem === job.subsystem).length : 0
  const [withIt, without] = [overheadFor(overhead, count), overheadFor(overhead, count - 1)]
  return { cost: job.cost + withIt.cost - without.cost, time: job.time + withIt.time - without.time }
}

/** Whether it would be done without any one of the jobs. */
export const isShared = ({ name }: Task, { inAnyCase, jobsUnder }: Sharing): boolean =>
  inAnyCase.has(name) || (jobsUnder.get(name)?.length ?? 0) > 1
