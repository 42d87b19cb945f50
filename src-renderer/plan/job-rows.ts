import { ownName, type Fleet } from '@shared/model/fleet'
import type { Job, Plan, TaskPlan } from '@shared/model/plan'
import { peopleIn, type Scenario } from '@shared/model/scenario'
import {
  activityLabel,
  activityName,
  crewLabel,
  inOrderOfDoing,
  isBareTag,
  linesOfWork,
  partLabels,
  peopleLabel,
  totalOf,
  workByCrew,
} from '@shared/planning/jobs'
import { machineFinder, withinMachine, workByMachine } from '@shared/planning/machines'
import { alsoNeedsInWords, counted, workCounted } from '@shared/planning/wording'
import {
  isOpenAlready,
  keyOfActivity,
  needsOf,
  subsystemActivitiesOf,
  type PlacedActivity,
} from '@shared/schedule/activities'
import { outlineOf, type OutlineLine } from '@shared/schedule/outline'
import type { Format } from '@shared/text/format'

/** A line of the job list: one job, a task's opening or closing, or all the overhead of a group. */
export interface JobRow {
  key: string
  /** On the first line of a group. */
  heading?: { title: string; summary: string }
  /** What ticking it off stands for. Nothing, for a task that is open already. */
  activities: PlacedActivity[]
  job?: Job
  task?: TaskPlan
  closing?: boolean
  depth: number
  title: string
  detail: string
  /** The tasks that it needs and does not stand under. */
  needs?: string
  /** Tells it from every other line. */
  name: string
  cost: number
  time: number
}

interface Group {
  title: string
  lines: OutlineLine[]
  /** What its heading names, so that its lines need not. */
  of?: 'crew' | 'machine'
  /** With `of`: when its work ends. */
  end?: number
}

function rowOf(line: OutlineLine, group: Group, scenario: Scenario, format: Format): JobRow {
  const { activity, depth } = line
  const { job, task, crew, cost, time } = activity
  const shown = group.of === 'machine' ? withinMachine(activity, group.title) : activity
  const alsoNeeds = line.alsoNeeds.map((name) => (group.of === 'machine' ? ownName(group.title, name) : name))
  const who = peopleLabel(scenario, activity)
  const isPlain = group.of === 'crew' && who === crewLabel(crew) && peopleIn(scenario, crew) === 1
  const details = [
    job && !isBareTag(job.component) && shown.subsystemName,
    job && partLabels(job, format).join(', '),
    !isPlain && !isOpenAlready(activity) && who + (activity.persons.length > 1 ? ', together' : ''),
  ]
  return {
    key: keyOfActivity(activity),
    activities: isOpenAlready(activity) ? [] : [activity],
    job,
    task,
    closing: activity.task && activity.closing,
    depth,
    title: activityLabel(shown),
    detail: details.filter(Boolean).join(' · '),
    needs: alsoNeedsInWords({ ...line, alsoNeeds }, format),
    name: activityName(activity),
    cost,
    time,
  }
}

function rowsOf(group: Group, scenario: Scenario, format: Format): JobRow[] {
  const { title, lines, end } = group
  const activities = lines.map(({ activity }) => activity)
  const isOverhead = ({ job, task }: PlacedActivity): boolean => !job && !task
  const rows = lines
    .filter(({ activity }) => !isOverhead(activity))
    .map((line) => rowOf(line, group, scenario, format))
  const overheads = activities.filter(isOverhead)
  if (overheads.length > 0)
    rows.push({
      key: `overhead ${title}`,
      activities: overheads,
      depth: 0,
      title: 'Overhead',
      detail:
        overheads.length === 1
          ? ((group.of === 'machine' ? withinMachine(overheads[0], title) : overheads[0]).subsystemName ?? '')
          : counted(overheads.length, 'subsystem', format),
      name: end === undefined ? 'Overhead' : `Overhead of ${title}`,
      ...totalOf(overheads),
    })
  const summary = [
    workCounted(
      activities.filter((activity) => !isOpenAlready(activity)),
      format,
    ),
    `cost ${format.money(totalOf(activities).cost)}`,
  ]
  if (end !== undefined) summary.push(`${group.of === 'machine' ? 'ready after ' : ''}${format.hours(end)}`)
  return rows.map((row, index) =>
    index > 0 ? row : { ...row, heading: { title, summary: summary.join(' · ') } },
  )
}

function machineGroups(scenario: Scenario, fleet: Fleet, plan: Plan): Group[] {
  const groups = workByMachine(scenario, plan).map(({ name, end }): Group => ({
    title: name,
    lines: [],
    of: 'machine',
    end,
  }))
  const machineOf = machineFinder(scenario, fleet)
  for (const line of outlineOf(plan, subsystemActivitiesOf(plan).sort(inOrderOfDoing)))
    groups[machineOf(line.activity)].lines.push(line)
  return groups
}

/** A fleet's work goes by machine. Tasks tie the crews together, so a plan with tasks goes by them, and one without by crew. */
function groupsOf(scenario: Scenario, plan: Plan): Group[] {
  if (scenario.fleet) return machineGroups(scenario, scenario.fleet, plan)
  if (!plan.tasks?.length)
    return workByCrew(scenario, plan).map(({ label, activities, end }) => ({
      title: label,
      lines: activities.map((activity) => ({ activity, depth: 0, alsoNeeds: [] })),
      of: 'crew',
      end,
    }))
  const lines = linesOfWork(scenario, plan)
  const isTied = ({ activity }: OutlineLine): boolean => !!activity.task || needsOf(activity).length > 0
  const tied = lines.filter(isTied)
  return [
    { title: tied.some(({ activity }) => activity.job) ? 'Tasks and their jobs' : 'Tasks', lines: tied },
    { title: 'Needs no task', lines: lines.filter((line) => !isTied(line)) },
  ]
}

export const jobRows = (scenario: Scenario, plan: Plan, format: Format): JobRow[] =>
  groupsOf(scenario, plan).flatMap((group) => rowsOf(group, scenario, format))
