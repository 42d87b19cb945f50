import type { Plan } from '@shared/model/plan'
import type { Scenario } from '@shared/model/scenario'
import { isBareTag, jobLabel, jobName, totalOf, workByCrew, type CrewWork } from '@shared/planning/jobs'
import { keyOfActivity, type PlacedActivity } from '@shared/schedule/activities'
import { counted } from '@shared/planning/wording'
import type { Format } from '@shared/text/format'

/** A line of the job list: one job, or all of a crew's overhead. */
export interface JobRow {
  key: string
  crew: CrewWork
  opensCrew: boolean
  activities: PlacedActivity[]
  job?: PlacedActivity['job']
  title: string
  detail: string
  /** Tells it from every other line. */
  name: string
  cost: number
  time: number
}

function rowsOf(crew: CrewWork, format: Format): JobRow[] {
  const shared = crew.people.length > 1 || crew.people[0].label !== crew.label
  const rows = crew.jobs.map((activity, index): JobRow => {
    const { job, subsystemName, person, cost, time } = activity
    const who = shared ? crew.people[person - 1].label : undefined
    return {
      key: keyOfActivity(activity),
      crew,
      opensCrew: index === 0,
      activities: [activity],
      job,
      title: jobLabel(job, subsystemName),
      detail: [!isBareTag(job.component) && subsystemName, job.part, who].filter(Boolean).join(' · '),
      name: jobName(job, subsystemName),
      cost,
      time,
    }
  })
  const overheads = crew.activities.filter(({ job, task }) => !job && !task)
  if (overheads.length === 0) return rows
  const overhead: JobRow = {
    key: `overhead ${crew.crew}`,
    crew,
    opensCrew: rows.length === 0,
    activities: overheads,
    title: 'Overhead',
    detail:
      overheads.length === 1
        ? (overheads[0].subsystemName ?? '')
        : counted(overheads.length, 'subsystem', format),
    name: `Overhead of ${crew.label}`,
    ...totalOf(overheads),
  }
  return [...rows, overhead]
}

export const jobRows = (scenario: Scenario, plan: Plan, format: Format): JobRow[] =>
  workByCrew(scenario, plan).flatMap((crew) => rowsOf(crew, format))
