import { jobName } from '@shared/planning/jobs'
import type { Plan } from '@shared/model/plan'

export interface ComparedJob {
  name: string
  /** For each plan, whether it holds the job. */
  heldBy: boolean[]
}

/** Every job that some plan holds, by subsystem, those that the plans disagree on first. */
export function comparedJobs(plans: readonly (Plan | undefined)[]): ComparedJob[] {
  const jobs = new Map<string, ComparedJob & { subsystem: number }>()
  for (const [at, plan] of plans.entries()) {
    for (const [subsystem, planned] of plan?.subsystems.entries() ?? []) {
      for (const job of planned.jobs) {
        const key = JSON.stringify([subsystem, job.component, job.action])
        const compared = jobs.get(key) ?? {
          subsystem,
          name: jobName(job, planned.name),
          heldBy: plans.map(() => false),
        }
        compared.heldBy[at] = true
        jobs.set(key, compared)
      }
    }
  }
  const agreed = ({ heldBy }: ComparedJob): number => Number(heldBy.every((held, at) => held || !plans[at]))
  return [...jobs.values()]
    .sort((a, b) => agreed(a) - agreed(b) || a.subsystem - b.subsystem)
    .map(({ name, heldBy }) => ({ name, heldBy }))
}
