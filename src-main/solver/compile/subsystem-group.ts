import type { Subsystem } from '@shared/model/scenario'
import type { Listing } from './options/list'
import type { SubsystemOption } from './options/option'
import type { ChosenJob, Group, Store, Work } from './programme'

/** A subsystem as a group of the programme. */
export class SubsystemGroup implements Group {
  readonly options: readonly SubsystemOption[]
  readonly crews: readonly string[]
  readonly parts: readonly Store[]

  constructor(
    subsystem: Subsystem,
    private readonly index: number,
    { options, parts }: Listing,
  ) {
    this.options = options
    this.crews = [subsystem.crew]
    this.parts = parts
  }

  workOf(option: number): Work {
    return this.options[option]
  }

  partsTaken(option: number, part: number): number {
    return this.options[option].tally.parts[part]
  }

  jobsOf(option: number): ChosenJob[] {
    const jobs: ChosenJob[] = []
    for (let link = this.options[option].jobs; link; link = link.previous)
      jobs.push({ subsystem: this.index, component: link.component, action: link.action })
    return jobs
  }
}
