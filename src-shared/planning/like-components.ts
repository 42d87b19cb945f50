// Among like components the solver's choice is arbitrary. Set beside an earlier plan, that would read as a change.
import type { JobRef, Plan, SubsystemPlan } from '../model/plan'
import { componentsOf, type Subsystem, type Scenario } from '../model/scenario'
import { placedByComponent } from '../reliability/stages'

export const jobRefsOf = ({ subsystems }: Plan): JobRef[] =>
  subsystems.flatMap(({ jobs }, subsystem) =>
    jobs.map(({ component, action }) => ({ subsystem, component, action })),
  )

export function jobsOnlyIn(jobs: JobRef[], others: JobRef[]): JobRef[] {
  const keys = new Set(others.map((job) => JSON.stringify(job)))
  return jobs.filter((job) => !keys.has(JSON.stringify(job)))
}

/** For each tag, the tags that can take its job with no figure changed and no pin broken. Needs and people go by the actions. */
function likesOf(subsystem: Subsystem): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  const likes = new Map<string, string[]>()
  for (const { tag, failed, age, life, actions } of componentsOf(subsystem)) {
    const pins = (subsystem.pins ?? []).flatMap(({ component, ...pin }) => (component === tag ? pin : []))
    const key = JSON.stringify([failed, 'shape' in life && age, life, actions, pins])
    const group = groups.get(key) ?? []
    group.push(tag)
    groups.set(key, group)
    likes.set(tag, group)
  }
  return likes
}

/** `earlier` has the action for each tag. */
function keepingIn(subsystem: Subsystem, plan: SubsystemPlan, earlier: Map<string, string>): SubsystemPlan {
  if (plan.jobs.every(({ component, action }) => earlier.get(component) === action)) return plan
  const likes = likesOf(subsystem)
  const tags: (string | undefined)[] = plan.jobs.map(() => undefined)
  const taken = new Set<string>()
  const place = (suits: (tag: string, job: SubsystemPlan['jobs'][number]) => boolean): void =>
    plan.jobs.forEach((job, i) => {
      const tag = (tags[i] ??= likes.get(job.component)?.find((like) => !taken.has(like) && suits(like, job)))
      if (tag !== undefined) taken.add(tag)
    })
  place((tag, { action }) => earlier.get(tag) === action)
  place((tag) => earlier.has(tag))
  place((tag, { component }) => tag === component)
  place(() => true)
  return {
    ...plan,
    jobs: plan.jobs.map((job, i) => ({ ...job, component: tags[i] ?? job.component })),
    leftFailed: componentsOf(subsystem).flatMap(({ tag, failed }) => (failed && !taken.has(tag) ? tag : [])),
  }
}

/** The same plan, with its jobs moved among like components so that as many as can be are the `earlier` ones. */
export function keepingJobs(scenario: Scenario, plan: Plan, earlier: readonly JobRef[]): Plan {
  const bySubsystem = new Map<number, Map<string, string>>()
  for (const { subsystem, component, action } of earlier)
    bySubsystem.set(subsystem, (bySubsystem.get(subsystem) ?? new Map()).set(component, action))
  const byComponent = placedByComponent(scenario)
  const subsystems = plan.subsystems.map((planned, index) => {
    const jobs = bySubsystem.get(index)
    const subsystem = scenario.subsystems[index]
    // In a train, or in an order of duty, each component has a place of its own.
    const interchangeable = !subsystem.standby && !byComponent.has(subsystem.name)
    return jobs && interchangeable ? keepingIn(subsystem, planned, jobs) : planned
  })
  // A threat names its job by the component, and follows the job to another.
  const threats = plan.threats?.map((threat) => {
    if ('task' in threat) return threat
    const at = plan.subsystems[threat.subsystem].jobs.findIndex(
      ({ component }) => component === threat.component,
    )
    return at < 0 ? threat : { ...threat, component: subsystems[threat.subsystem].jobs[at].component }
  })
  return { ...plan, subsystems, ...(threats && { threats }) }
}
