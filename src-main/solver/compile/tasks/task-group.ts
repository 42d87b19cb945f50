import type { Task } from '@shared/model/tasks'
import { NO_WORK, withDuration } from '../../scheduling/durations'
import type { ChosenJob, Group, Option, Quota, Work } from '../programme'

const NOTHING: Work = { hours: 0, durations: NO_WORK }

/** The work with so many more pieces of one length. */
export function withPieces({ hours, durations }: Work, length: number, count: number): Work {
  for (let piece = 0; piece < count; piece++) durations = withDuration(durations, length)
  return { hours: hours + length * count, durations }
}

/** A task as a group of the programme: it is done, or not. */
export class TaskGroup implements Group {
  readonly options: Option[] = []
  readonly crews: readonly string[]
  /** It takes one of itself, so that no other option is of its kind. */
  readonly parts: readonly Quota[]
  /** Its options. One that is due cannot be left, and one for more people than its crew has cannot be done. */
  readonly notDone: number | undefined
  readonly done: number | undefined
  private readonly work: Work

  constructor(
    readonly task: Task,
    peopleInCrew: number,
  ) {
    const { name, crew, people, cost, time, closeTime, due } = task
    const add = (price: number): number => this.options.push({ cost: price, down: 0, hazard: 0 }) - 1
    this.crews = [crew]
    this.parts = [{ name: `task ${name}`, most: Infinity }]
    if (!due) this.notDone = add(0)
    if (people <= peopleInCrew || time + closeTime === 0) this.done = add(cost)
    this.work = withPieces(withPieces(NOTHING, time, people), closeTime, people)
  }

  workOf(option: number): Work {
    return option === this.done ? this.work : NOTHING
  }

  partsTaken(option: number): number {
    return Number(option === this.done)
  }

  jobsOf(): ChosenJob[] {
    return []
  }
}
