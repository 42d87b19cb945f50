// Turns the solver's picks into a plan. Every figure is worked out again from the scenario and the jobs alone, and held
// against the limits and against what the solver believed, so that a slip in the engine cannot leave as a wrong plan.
import { actionName, appliesTo, overheadFor } from '@shared/model/equipment'
import { own } from '@shared/model/fields'
import type { Job, Plan, SubsystemPlan } from '@shared/model/plan'
import { componentsOf, type Scenario, type Subsystem } from '@shared/model/scenario'
import { logChance } from '@shared/reliability/life'
import { chanceFromLog } from '@shared/reliability/score'
import type { Candidate } from '../goals/candidate'
import type { JobChain } from '../options/option'
import type { OptionTable } from '../options/table'
import { TIE } from '../tolerance'
import { rankJobs, type RankedJob } from './ranking'
import { timetable, type RankedTask } from './timetable'

export type Described = Pick<Plan, 'reliability' | 'cost' | 'time' | 'before' | 'subsystems'>

function insist(holds: boolean, what: string): asserts holds {
  if (!holds) throw new Error(`The solver's plan failed its own check: ${what}.`)
}

function describeSubsystem(
  subsystem: Subsystem,
  chain: JobChain | undefined,
  missionLength: number | undefined,
  tasks: RankedTask[],
): { plan: SubsystemPlan; before: number; after: number } {
  const components = componentsOf(subsystem)
  const chosen: Omit<RankedJob, 'worth'>[] = []
  const worked: boolean[] = []
  for (let link = chain; link; link = link.previous) {
    const { actions, failed } = components[link.component]
    const name = actionName(link.action)
    const action = actions.find((offered) => actionName(offered) === name && appliesTo(offered, failed))
    insist(action !== undefined && !worked[link.component], 'a job does not apply')
    worked[link.component] = true
    chosen.push({ component: link.component, action })
  }
  const ranking = rankJobs(subsystem.needed, components, chosen, missionLength)
  insist(ranking.after.up > 0 && chosen.length >= subsystem.minJobs, 'a subsystem has too few jobs')

  const jobs = ranking.jobs.map(({ component, action, worth }) => {
    const { tag, failed } = components[component]
    const { kind, cost, time, part } = action
    const job: Job = {
      component: tag,
      action: actionName(action),
      kind,
      cost,
      time,
      person: 1,
      start: 0,
      preventive: !failed,
    }
    if (part !== undefined) job.part = part
    tasks.push({ task: job, worth })
    return job
  })
  const { cost, time } = overheadFor(subsystem.overhead, jobs.length)
  const overhead = { cost, time, person: 1, start: 0 }
  // The jobs are of no use until the subsystem is connected up again, so the overhead goes with the best of them.
  if (time > 0) tasks.push({ task: overhead, worth: ranking.jobs[0]?.worth ?? -Infinity })

  const leftFailed: string[] = []
  components.forEach(({ tag, failed }, index) => failed && !worked[index] && leftFailed.push(tag))
  const [before, after] = [logChance(ranking.before), logChance(ranking.after)]
  const { name, crew } = subsystem
  return {
    plan: {
      name,
      crew,
      before: chanceFromLog(before),
      reliability: chanceFromLog(after),
      jobs,
      overhead,
      leftFailed,
    },
    before,
    after,
  }
}

export function describePlan(scenario: Scenario, table: OptionTable, candidate: Candidate): Described {
  const tasks = table.crews.map((): RankedTask[] => [])
  const used = new Map<string, number>()
  let logBefore = 0
  let logAfter = 0
  let cost = 0
  const subsystems = scenario.subsystems.map((subsystem, group) => {
    const { jobs } = table.options[candidate.picks[group]]
    const { plan, before, after } = describeSubsystem(
      subsystem,
      jobs,
      scenario.missionLength,
      tasks[table.crewOf[group]],
    )
    logBefore += before
    logAfter += after
    for (const job of plan.jobs) {
      cost += job.cost
      if (job.part !== undefined) used.set(job.part, (used.get(job.part) ?? 0) + 1)
    }
    cost += plan.overhead.cost
    return plan
  })
  const time = tasks.reduce(
    (longest, ofCrew, crew) => Math.max(longest, timetable(ofCrew, candidate.rosters[crew])),
    0,
  )

  const { limits, stock } = scenario
  const within = (figure: number, limit = Infinity): boolean =>
    figure <= limit * (1 + TIE) + Number.MIN_VALUE * 1e16
  const agrees = (a: number, b: number): boolean => within(a, b) && within(b, a)
  insist(
    agrees(-logAfter, candidate.risk) && agrees(cost, candidate.cost) && agrees(time, candidate.time),
    'its figures differ',
  )
  insist(within(cost, limits.cost) && within(time, limits.time), 'it breaks a limit')
  insist(within(Math.log(limits.reliability ?? 0) - logAfter, 1e-11), 'it is under the reliability floor')
  for (const [part, count] of used) insist(count <= (own(stock, part) ?? 0), 'it takes more than the stock')
  return { reliability: chanceFromLog(logAfter), cost, time, before: chanceFromLog(logBefore), subsystems }
}
