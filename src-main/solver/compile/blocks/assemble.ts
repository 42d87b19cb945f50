// Makes groups of the stages that have a structure. A block that can be listed is one group. One that cannot is taken
// apart: what is in series in it becomes groups as subsystems do, and the rest becomes networks of groups.
import { logicOf, logicOpening } from '@shared/reliability/logic'
import { isSeries, type Branch } from '@shared/reliability/shape'
import type { Network } from '../../networks/network'
import type { Group } from '../programme'
import { BlockGroup } from './block-group'
import type { PlacedComponent } from './choices'
import type { Front } from './front'
import { BlockLister, type BlockContext, type Part } from './lister'

/**
 * The rows that merging one block may take. A single network is searched sooner than a long list is made. But the
 * search multiplies with each further network, and with each member of a wide one. There more is tried, until that has
 * failed a few times.
 */
export const MERGE_WORK = { first: 30_000, harder: 400_000, mostFailures: 3 }

const MOST_MEMBERS_OF_NARROW = 16

/** Where a stage's groups are among all. */
export interface Assembled {
  groups: number[]
  networks: Network[]
}

export class BlockAssembler {
  private readonly lister: BlockLister

  constructor(
    readonly name: string,
    readonly top: Part,
    private readonly context: BlockContext,
  ) {
    this.lister = new BlockLister(top, context)
  }

  /** The parts in series that would be networks. */
  unlisted(): Part[] {
    this.context.guard.turnTo(this.name)
    return this.seriesPartsOf(this.top).filter((part) => !this.frontOf(part))
  }

  tryHarder(part: Part): boolean {
    this.context.guard.turnTo(this.name)
    return this.lister.list(part, MERGE_WORK.harder) !== undefined
  }

  /** Adds its groups to the end of `all`. */
  assemble(all: Group[]): Assembled {
    const { lister, top, context } = this
    context.guard.turnTo(this.name)
    const add = (front: Front, mayStayDown: boolean): number => {
      context.guard.listedInBlock(front.jobs.length)
      return all.push(new BlockGroup(front, lister.resources, mayStayDown)) - 1
    }
    const whole = this.frontOf(top)
    if (whole) return { groups: [add(lister.withOverheads(whole), false)], networks: [] }
    const assembled: Assembled = { groups: [], networks: [] }
    for (const part of this.seriesPartsOf(top)) {
      const front = this.frontOf(part)
      if (front) assembled.groups.push(add(front, false))
      else
        assembled.networks.push(
          this.networkOf(part as Branch<PlacedComponent>, (member) => add(member, true)),
        )
    }
    for (const subsystem of lister.counted) add(lister.overheadOf(subsystem), false)
    return assembled
  }

  private frontOf(part: Part): Front | undefined {
    return this.lister.list(part, MERGE_WORK.first)
  }

  private seriesPartsOf(part: Part): readonly Part[] {
    if (this.frontOf(part) || !('blocks' in part) || !isSeries(part)) return [part]
    const { inputs } = logicOf(part)
    return inputs === part.blocks ? inputs.flatMap((input) => this.seriesPartsOf(input)) : [part]
  }

  private networkOf(part: Branch<PlacedComponent>, add: (front: Front) => number): Network {
    const { inputs, diagram } = logicOpening(part, (block) => !this.frontOf(block))
    const frontsOf = (input: Part): Front[] => {
      const front = this.frontOf(input)
      return front ? [front] : (input as Branch<PlacedComponent>).blocks.flatMap(frontsOf)
    }
    return { diagram, strands: inputs.map((input) => frontsOf(input).map(add)) }
  }
}

/** Lists what more it is worth listing. In a fleet, even one network keeps it from being solved machine by machine. */
export function lessenNetworks(blocks: readonly BlockAssembler[], isFleet: boolean): void {
  const unlisted = blocks.flatMap((block) => block.unlisted().map((part) => ({ block, part })))
  let failures = 0
  const isWide = ({ part }: { part: Part }): boolean =>
    'blocks' in part && part.blocks.length > MOST_MEMBERS_OF_NARROW
  for (const { block, part } of unlisted.length > 1 || isFleet ? unlisted : unlisted.filter(isWide))
    if (failures < MERGE_WORK.mostFailures && !block.tryHarder(part)) failures++
}
