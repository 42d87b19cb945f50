// Each machine of a fleet has one more group, in which it is sent or held. Every other group of it gets one more option,
// of no work and no hazard, which it takes just when the machine is held.
import { NO_WORK } from '../../scheduling/durations'
import type { ChosenJob, Group, Option, OrderedJobs, Store, Work } from '../programme'

const NOTHING: Option & Work = { cost: 0, down: 0, hazard: 0, hours: 0, durations: NO_WORK }

export class SendingGroup implements Group {
  readonly options: Option[] = []
  readonly crews: readonly string[] = []
  /** Its options. A machine that must run, or is held by hand, has only one. */
  readonly sent: number | undefined
  readonly held: number | undefined

  /** The `parts` that sending takes are work of no length, each of which needs a task that is due. */
  constructor(
    may: { send: boolean; hold: boolean },
    readonly parts: readonly OrderedJobs[],
  ) {
    if (may.send) this.sent = this.options.push(NOTHING) - 1
    if (may.hold) this.held = this.options.push(NOTHING) - 1
  }

  workOf(): Work {
    return NOTHING
  }

  partsTaken(option: number): number {
    return Number(option === this.sent)
  }

  jobsOf(): ChosenJob[] {
    return []
  }
}

export class HoldableGroup implements Group {
  readonly options: readonly Option[]
  readonly crews: readonly string[]
  readonly parts: readonly Store[]
  readonly held: number

  constructor(private readonly group: Group) {
    this.options = [...group.options, NOTHING]
    this.crews = group.crews
    this.parts = group.parts
    this.held = group.options.length
  }

  workOf(option: number, crew: number): Work {
    return option === this.held ? NOTHING : this.group.workOf(option, crew)
  }

  partsTaken(option: number, part: number): number {
    return option === this.held ? 0 : this.group.partsTaken(option, part)
  }

  jobsOf(option: number): ChosenJob[] {
    return option === this.held ? [] : this.group.jobsOf(option)
  }
}
