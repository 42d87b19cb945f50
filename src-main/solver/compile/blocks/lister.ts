// Lists the options of a block, or of any part of it that shares no member with the rest, from the leaves upwards.
import type { Subsystem } from '@shared/model/scenario'
import { ROUNDING } from '@shared/model/tolerance'
import { logicOf } from '@shared/reliability/logic'
import { unitChance } from '@shared/reliability/score'
import { leavesIn, standbyMembers, type Branch, type Leaf, type Structure } from '@shared/reliability/shape'
import type { SizeGuard } from '../options/size-guard'
import type { Group } from '../programme'
import type { OrderOf } from '../tasks/ordering'
import {
  componentChoices,
  overheadChoices,
  subsystemChoices,
  type Choice,
  type Choices,
  type JobCount,
  type PlacedComponent,
} from './choices'
import { merged, noMembers, pruned, type Front, type Spend } from './front'
import { oddsOf, throughLayer } from './odds'
import { Resources, type BlockAllowance } from './resources'
import { listStandby } from './standby'

export type Part = Structure<PlacedComponent>

export interface BlockContext extends BlockAllowance {
  missionLength: number | undefined
  guard: SizeGuard
  subsystems: readonly Subsystem[]
  sizeOf(subsystem: number): number
  countOf(subsystem: number): JobCount
  orderIn(subsystem: number): OrderOf | undefined
  /** A whole subsystem's options. */
  groupOf(subsystem: number, evenIfDown: boolean): Group
}

/** A listing has passed the work that it was given. */
class TooLong extends Error {}
const TOO_LONG = new TooLong()

/** A row for each choice. */
export function rowsOf(
  resources: Resources,
  { crew, choices }: Choices,
  stateOf: (choice: Choice) => number[],
): Front {
  const rows: number[] = []
  const least = resources.limits.map((): number => (choices.length > 0 ? Infinity : 0))
  for (const choice of choices) {
    const at = rows.length
    resources.write(choice, crew, rows)
    for (let column = 0; column < least.length; column++)
      least[column] = Math.min(least[column], rows[at + column])
    rows.push(...stateOf(choice))
  }
  return { width: rows.length / choices.length || 0, rows, jobs: choices.map(({ jobs }) => jobs), least }
}

export class BlockLister {
  readonly resources: Resources
  /** The subsystems that have an overhead or `minJobs`, and whose components are weighed one by one and all stand here. */
  readonly counted: number[] = []
  private readonly choices = new Map<PlacedComponent | Part | number, Choices>()
  private readonly fronts = new Map<Part, Front>()
  /** The work that was not enough. */
  private readonly tried = new Map<Part, number>()
  private readonly slack: number[]

  constructor(
    top: Part,
    private readonly context: BlockContext,
  ) {
    const { subsystems, scarce, countOf, sizeOf } = context
    const met = new Map<number, number>()
    for (const leaf of new Set(leavesIn(top))) {
      const subsystem = leaf.subsystem as number
      if (!leaf.alone && leaf.start === undefined) {
        this.choices.set(leaf, subsystemChoices(context.groupOf(subsystem, true)))
        continue
      }
      for (const component of leaf.components)
        this.choices.set(
          component,
          componentChoices(
            component,
            subsystems[subsystem],
            countOf(subsystem),
            scarce,
            context.orderIn(subsystem),
          ),
        )
      met.set(subsystem, (met.get(subsystem) ?? 0) + leaf.components.length)
    }
    for (const [subsystem, size] of met) {
      const { overhead, minJobs } = subsystems[subsystem]
      if (size < sizeOf(subsystem) || (!overhead && minJobs === 0)) continue
      this.counted.push(subsystem)
      this.choices.set(subsystem, overheadChoices(subsystems[subsystem], countOf(subsystem), size))
    }
    this.resources = new Resources([...this.choices.values()], context)
    this.slack = this.resources.limits.map((limit) => limit * (1 + ROUNDING))
    for (const choices of this.choices.values())
      rowsOf(this.resources, choices, () => []).least.forEach(
        (least, column) => (this.slack[column] -= least),
      )
  }

  /** With one state, the odds of failing. Gives nothing if a block in it takes more than `work` to merge. */
  list(part: Part, work: number): Front | undefined {
    const known = this.fronts.get(part)
    if (known || work <= (this.tried.get(part) ?? 0)) return known
    const front =
      part.start !== undefined
        ? this.ofStandby(part, part.start)
        : 'blocks' in part
          ? this.ofBlock(part, work)
          : this.ofLeaf(part)
    if (front) this.fronts.set(part, front)
    else this.tried.set(part, work)
    return front
  }

  /** One of the `counted` subsystems' overhead, as a member that cannot fail. */
  overheadOf(subsystem: number): Front {
    return rowsOf(this.resources, this.choices.get(subsystem) as Choices, () => [0])
  }

  /** The whole block's front with all its overheads, which settles their quotas. */
  withOverheads(whole: Front): Front {
    return this.counted.reduce((front, subsystem) => {
      const quotas = Object.values(this.context.countOf(subsystem))
      const settled = quotas.flatMap((quota) => this.resources.stores.get(quota) ?? [])
      const state = (into: Float64Array, at: number, first: number): number => (into[at] = front.rows[first])
      return merged(front, this.overheadOf(subsystem), { states: 1, state, settled }, this.slack, this.spend)
    }, whole)
  }

  private readonly spend: Spend = (work) => this.context.guard.weigh(work)

  private ofLeaf(leaf: Leaf<PlacedComponent>): Front {
    const stateOf = ({ unit, hazard }: Choice): number[] => [
      hazard === undefined ? oddsOf(unitChance(unit, this.context.missionLength)) : Math.expm1(hazard),
    ]
    return pruned(
      rowsOf(this.resources, this.choices.get(leaf.alone ? leaf.components[0] : leaf) as Choices, stateOf),
      this.spend,
    )
  }

  private ofStandby(part: Part, start: number): Front {
    const { slack, spend, context } = this
    return listStandby(part.needed, start, standbyMembers(part), {
      missionLength: context.missionLength ?? 1,
      slack,
      spend,
      foresee: (work) => context.guard.foresee(work),
      frontOf: (component, stateOf) =>
        rowsOf(this.resources, this.choices.get(component) as Choices, stateOf),
    })
  }

  private ofBlock(block: Branch<PlacedComponent>, work: number): Front | undefined {
    const logic = logicOf(block)
    const inputs: Front[] = []
    for (const input of logic.inputs) {
      const front = this.list(input, work)
      if (!front) return undefined
      inputs.push(front)
    }
    let left = work
    const spend: Spend = (more) => {
      if ((left -= more) < 0) throw TOO_LONG
      if (work === Infinity) this.spend(more)
      else this.context.guard.tick(more)
    }
    try {
      return logic.diagram.reduceRight(
        (below, layer, input) =>
          merged(below, inputs[input], throughLayer(layer, below, inputs[input]), this.slack, spend),
        noMembers(this.slack.length),
      )
    } catch (error) {
      if (error === TOO_LONG) return undefined
      throw error
    }
  }
}
