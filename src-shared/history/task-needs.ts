// Which of a set-up's tasks a job or a task needs.
import { actionName, appliesTo } from '../model/equipment'
import type { DoneJob } from '../model/log'
import type { ComponentSetup, Setup, SubsystemSetup, TaskSetup } from '../model/system'
import { needsFollower, needsOfJob } from '../model/tasks'

type NamedJob = Pick<DoneJob, 'componentId'> & { action?: string }

/** Ask one of these all the questions on a set-up: it looks each thing up once. */
export class TaskNeeds {
  private readonly follow: (names: Iterable<string>) => Set<string>
  private readonly places: Map<string, number>
  private readonly reached = new Map<TaskSetup, Set<string>>()
  private fitted?: Map<string, [SubsystemSetup, ComponentSetup]>

  constructor(private readonly setup: Setup) {
    const { tasks = [] } = setup
    this.follow = needsFollower(tasks)
    this.places = new Map(tasks.map(({ name }, place) => [name, place]))
  }

  /** The names of all that a task needs, directly or in turn. */
  ofTask(task: TaskSetup): ReadonlySet<string> {
    const all = this.reached.get(task) ?? this.follow(task.needs)
    this.reached.set(task, all)
    return all
  }

  /** The tasks of these names and all that they need, each after those that it needs. */
  called(names: Iterable<string>): TaskSetup[] {
    return [...this.follow(names)]
      .flatMap((name) => this.places.get(name) ?? [])
      .sort((a, b) => a - b)
      .flatMap((place) => this.setup.tasks?.[place] ?? [])
      .sort((a, b) => this.ofTask(a).size - this.ofTask(b).size)
  }

  /**
   * All that must be open for a job. An action for failed components and one for working ones may share a name, so
   * without `failed` only what both need is sure.
   */
  ofJob({ componentId, action }: NamedJob, failed?: boolean): TaskSetup[] {
    if (this.places.size === 0) return []
    this.fitted ??= new Map(
      this.setup.subsystems.flatMap((each) => each.components.map((one) => [one.id, [each, one]])),
    )
    const [subsystem, component] = this.fitted.get(componentId) ?? []
    if (!subsystem) return []
    const named = (component?.actions ?? subsystem.actions).filter((each) => actionName(each) === action)
    const applying = named.filter((each) => failed !== undefined && appliesTo(each, failed))
    const [first = {}, ...others] = applying.length > 0 ? applying : named
    const alsoNeeded = others.map((other) => this.follow(needsOfJob(subsystem, other)))
    return this.called(needsOfJob(subsystem, first)).filter(({ name }) =>
      alsoNeeded.every((names) => names.has(name)),
    )
  }
}
