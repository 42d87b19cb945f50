// The last word before a plan leaves the solver, so that a slip in compiling or solving cannot leave as a wrong plan.
import { own } from '@shared/model/fields'
import { machineOf } from '@shared/model/fleet'
import type { Plan, SubsystemPlan } from '@shared/model/plan'
import { hoursAllowed, peopleIn, type Scenario, type Subsystem } from '@shared/model/scenario'
import { mustBeDone, withAllNeeds } from '@shared/model/tasks'
import { FLOOR_TOLERANCE, HEADROOM, withinLimit } from '@shared/model/tolerance'
import { actionOf, partsOf } from '@shared/planning/jobs'
import { orderOfWork } from '@shared/schedule/order-of-work'
import type { Programme } from '../compile/programme'
import { valueOf, type Candidate } from '../search/candidate'
import { hazardOf, riskOf, type Chances, type ScoredMachine } from './figures'

export type DecodedPlan = Chances & Pick<Plan, 'cost' | 'time' | 'subsystems' | 'blocks' | 'tasks'>

/** Doubles this small have too few digits to be compared. */
const SUBNORMAL = Number.MIN_VALUE * 2 ** 53

export function insist(holds: boolean, what: string): asserts holds {
  if (!holds) throw new Error(`The solver's plan failed its own check: ${what}.`)
}

const agree = (a: number, b: number): boolean =>
  withinLimit(a, b + SUBNORMAL) && withinLimit(b, a + SUBNORMAL)

function checkSubsystem(
  { minJobs, pins }: Subsystem,
  people: number,
  { jobs, overhead }: SubsystemPlan,
): void {
  insist(jobs.length >= minJobs, 'a subsystem has too few jobs')
  insist(
    overhead.person <= people && jobs.every(({ person, crew }) => crew !== undefined || person <= people),
    'it takes too many people',
  )
  for (const { component, action, rule } of pins ?? []) {
    const isDone = jobs.some((job) => job.component === component && (action ?? job.action) === job.action)
    insist(isDone === (rule === 'do'), 'it goes against a pin')
  }
}

function checkMachines({ fleet, limits }: Scenario, machines: readonly ScoredMachine[]): void {
  insist(machines.filter(({ sent }) => sent).length >= (fleet?.needed ?? 0), 'it sends too few')
  machines.forEach((machine, index) => {
    const { floor = limits.reliability ?? 0, mustRun = true, hold = false } = fleet?.machines[index] ?? {}
    insist(machine.sent ? !hold : !mustRun, 'it sends or holds what it may not')
    if (!machine.sent) return
    insist(hazardOf(machine) < Infinity, 'the system cannot run')
    const allowed = -Math.log(floor) * (1 + HEADROOM) + FLOOR_TOLERANCE
    insist(hazardOf(machine) <= allowed, 'it is under the reliability floor')
  })
}

/** Against the scenario itself, with nothing that compiling made of it. */
function checkScenario(scenario: Scenario, plan: DecodedPlan, machines: readonly ScoredMachine[]): void {
  const { limits, stock } = scenario
  const ownerOf = machineOf(scenario.fleet)
  insist(
    withinLimit(plan.cost, limits.cost) && withinLimit(plan.time, hoursAllowed(scenario)),
    'it breaks a limit',
  )
  checkMachines(scenario, machines)
  scenario.subsystems.forEach((subsystem, index) => {
    const planned = plan.subsystems[index]
    if (machines[ownerOf.subsystem(index)].sent)
      checkSubsystem(subsystem, peopleIn(scenario, subsystem.crew), planned)
    else insist(planned.jobs.length === 0, 'it works on a machine that it holds')
  })
  const drawn = partsOf(plan.subsystems.flatMap(({ jobs }) => jobs))
  for (const [part, count] of drawn) insist(count <= (own(stock, part) ?? 0), 'it takes more than the stock')
}

/** Just the tasks that are due or needed are done, and all work has its people and waits for what it must. */
function checkSchedule(scenario: Scenario, plan: DecodedPlan, machines: readonly ScoredMachine[]): void {
  const { tasks = [], subsystems } = scenario
  const ownerOf = machineOf(scenario.fleet)
  const needed = withAllNeeds(tasks, [
    ...tasks.flatMap((task, index) =>
      mustBeDone(task) && machines[ownerOf.task(index)].sent ? task.name : [],
    ),
    ...plan.subsystems.flatMap(({ jobs }) => jobs.flatMap(({ needs = [] }) => needs)),
  ])
  const done = plan.tasks ?? []
  insist(done.length === needed.size && done.every(({ name }) => needed.has(name)), 'it has the wrong tasks')
  const teams = new Map(tasks.map(({ name, people }) => [name, people]))
  const { activities, waitsFor } = orderOfWork(plan)
  activities.forEach((activity, index) => {
    const { crew, persons, time, start, task, job, subsystem = 0 } = activity
    const people = (task ? teams.get(task.name) : job && actionOf(subsystems[subsystem], job)?.people) ?? 1
    const isManned = new Set(persons).size === people && Math.max(...persons) <= peopleIn(scenario, crew)
    insist(time === 0 || isManned, 'some work lacks its people')
    insist(
      waitsFor[index].every((earlier) => withinLimit(activities[earlier].end, start)),
      'some work starts too soon',
    )
  })
  insist(
    agree(
      plan.time,
      activities.reduce((last, { end }) => Math.max(last, end), 0),
    ),
    'its time is not its schedule’s',
  )
}

export function checkPlan(
  scenario: Scenario,
  programme: Programme,
  candidate: Candidate,
  plan: DecodedPlan,
  machines: readonly ScoredMachine[],
): void {
  for (const { measure, most } of programme.constraints)
    insist(
      valueOf(measure, candidate) <= most * (1 + HEADROOM),
      `it breaks the constraint on ${measure.name}`,
    )
  insist(
    agree(riskOf(scenario, machines), candidate.hazard) &&
      agree(plan.expectedCost ?? plan.cost, candidate.expectedCost) &&
      agree(plan.cost, candidate.cost) &&
      agree(plan.time, candidate.time),
    'its figures differ',
  )
  checkScenario(scenario, plan, machines)
  if (programme.project) checkSchedule(scenario, plan, machines)
}
