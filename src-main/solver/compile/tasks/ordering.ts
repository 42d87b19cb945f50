// Which of a scenario's work is more than a piece of one person's load: tasks, and jobs with needs, several people or a
// crew of their own. The crews that do any of it make up the project.
import type { Action } from '@shared/model/equipment'
import { machineOf } from '@shared/model/fleet'
import { hoursAllowed, peopleIn, type Scenario, type Subsystem } from '@shared/model/scenario'
import { actionsIn, mustBeDone, needsOfJob, withAllNeeds, type Task } from '@shared/model/tasks'
import { upTo } from '@shared/model/tolerance'
import type { OrderedJobs } from '../programme'

/** Gives nothing for a job that is a plain piece of its subsystem's crew's work. */
export type OrderOf = (action: Action) => OrderedJobs | undefined

const isOrdered = (subsystem: Subsystem, { needs, people = 1, crew = subsystem.crew }: Action): boolean =>
  !!subsystem.needs?.length || !!needs?.length || people > 1 || crew !== subsystem.crew

function hasOrderedJobs(subsystem: Subsystem): boolean {
  const { actions, components } = subsystem
  const anyIn = (listed?: Action[]): boolean => !!listed?.some((action) => isOrdered(subsystem, action))
  return anyIn(actions) || (typeof components !== 'number' && components.some((each) => anyIn(each.actions)))
}

/** What is left to do of a task. */
const inForce = (task: Task): Task =>
  task.open ? { ...task, cost: 0, time: 0, due: mustBeDone(task) } : task

/** Those that are named, and all that they need, each after those that it needs. */
function inOrder(tasks: readonly Task[], names: Iterable<string>): Task[] {
  const byName = new Map(tasks.map((task) => [task.name, task]))
  const ordered = new Set<Task>()
  function add(name: string): void {
    const task = byName.get(name) as Task
    if (ordered.has(task)) return
    task.needs.forEach(add)
    ordered.add(task)
  }
  for (const name of names) add(name)
  return [...ordered]
}

export class Ordering {
  /** The tasks that some plan could do. One that a due task needs is due too. In a fleet none is: see `dueOn`. */
  readonly tasks: Task[]
  readonly crews = new Set<string>()
  private readonly orders = new Map<Subsystem, OrderOf>()
  private readonly owners: Map<string, number>
  private readonly due: Task[]
  private readonly known = new Map<string, OrderedJobs>()

  constructor(private readonly scenario: Scenario) {
    const tasks = (scenario.tasks ?? []).map(inForce)
    const ownerOf = machineOf(scenario.fleet)
    this.owners = new Map(tasks.map(({ name }, index) => [name, ownerOf.task(index)]))
    this.due = tasks.filter((task) => task.due)
    const due = withAllNeeds(
      tasks,
      this.due.map(({ name }) => name),
    )
    const named = new Set(due)
    for (const subsystem of scenario.subsystems.filter(hasOrderedJobs)) {
      const byAction = new Map(
        actionsIn(subsystem).map((action) => [action, this.jobsLike(subsystem, action)]),
      )
      this.orders.set(subsystem, (action) => byAction.get(action))
      for (const jobs of byAction.values()) {
        if (jobs) this.crews.add(jobs.crew)
        for (const name of jobs?.needs ?? []) named.add(name)
      }
    }
    this.tasks = inOrder(tasks, named).map((task) => ({
      ...task,
      due: !scenario.fleet && due.has(task.name),
    }))
    for (const { crew } of this.tasks) this.crews.add(crew)
  }

  /** Gives nothing if all the subsystem's jobs are plain. */
  of(subsystem: Subsystem): OrderOf | undefined {
    return this.orders.get(subsystem)
  }

  machineOf({ name }: Task): number {
    return this.owners.get(name) ?? 0
  }

  /** A machine's tasks are due only if it is sent. So for each, sending it takes work of no length that needs the task. */
  dueOn(machine: number): OrderedJobs[] {
    return this.due
      .filter((task) => this.machineOf(task) === machine)
      .map(({ name, crew }) => ({
        name: `due ${name}`,
        most: Infinity,
        crew,
        people: 1,
        time: 0,
        needs: [name],
      }))
  }

  /** Whether it matters how a crew's load is made up. */
  countsPieces(crew: string): boolean {
    return this.crews.has(crew) || peopleIn(this.scenario, crew) > 1
  }

  private jobsLike(subsystem: Subsystem, action: Action): OrderedJobs | undefined {
    if (!isOrdered(subsystem, action)) return undefined
    const { time, people = 1, crew = subsystem.crew } = action
    const needs = needsOfJob(subsystem, action).sort()
    const name = JSON.stringify([crew, people, time, needs])
    const teams = Math.floor(peopleIn(this.scenario, crew) / people)
    const most = time === 0 ? Infinity : teams && teams * Math.floor(upTo(hoursAllowed(this.scenario)) / time)
    if (!this.known.has(name)) this.known.set(name, { name, most, crew, people, time, needs })
    return this.known.get(name)
  }
}
