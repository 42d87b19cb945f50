import type { Action } from '@shared/model/equipment'
import { withTask, type Tasks } from './tasks'

/** What a set of jobs takes besides cost and time. Only sets with the same tally are compared while options are listed. */
export interface Tally {
  id: number
  /** Counted only as far as the count matters. */
  jobs: number
  /** In the order of `Tallies.parts`. */
  parts: readonly number[]
  tasks: Tasks
  /** The tally after one more job; null if the stock does not allow it. */
  after: Map<Action, Tally | null> | undefined
}

/** Makes each tally of one subsystem once, so that equal ones are the same object. */
export class Tallies {
  readonly empty: Tally
  private known: Map<string, Tally> | undefined

  constructor(
    readonly parts: readonly string[],
    private readonly stock: ReadonlyMap<string, number>,
    private readonly jobsCounted: number,
    private readonly keepsTasks: boolean,
  ) {
    this.empty = { id: 0, jobs: 0, parts: parts.map(() => 0), tasks: [], after: undefined }
  }

  after(tally: Tally, action: Action): Tally | null {
    if (action.part === undefined && !this.keepsTasks && tally.jobs === this.jobsCounted) return tally
    tally.after ??= new Map()
    let next = tally.after.get(action)
    if (next === undefined) tally.after.set(action, (next = this.make(tally, action)))
    return next
  }

  private make(tally: Tally, action: Action): Tally | null {
    const jobs = Math.min(tally.jobs + 1, this.jobsCounted)
    const parts = tally.parts.map((count, i) => (this.parts[i] === action.part ? count + 1 : count))
    if (parts.some((count, i) => count > (this.stock.get(this.parts[i]) ?? 0))) return null
    const tasks = this.keepsTasks ? withTask(tally.tasks, action.time) : tally.tasks
    if (jobs === tally.jobs && tasks === tally.tasks && !this.parts.includes(action.part ?? '')) return tally
    const key = `${jobs} ${parts.join()} ${tasks.join()}`
    this.known ??= new Map()
    const made = this.known.get(key) ?? { id: this.known.size + 1, jobs, parts, tasks, after: undefined }
    this.known.set(key, made)
    return made
  }
}
