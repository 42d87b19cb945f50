import { Heap } from './heap'
import type { SavedBasis } from './working-basis'

export interface SearchNode {
  /** The columns that are left, of the groups that have a choice at the root. */
  columns: Int32Array
  lowerBound: number
  /** To start its relaxation from. */
  basis: SavedBasis | undefined
  /** The work of its last check of the lazy constraint, if that was left undecided. */
  checked?: number
}

/** The open nodes may take this many bytes. Past that the search goes depth first, which needs next to none. */
const MOST_BYTES = 120e6
const BYTES_PER_NODE = 500

const bytesOf = ({ columns, basis }: SearchNode): number =>
  columns.buffer.byteLength + (basis?.byteLength ?? 0) + BYTES_PER_NODE

/** The nodes that are still to be searched: the one of least bound first, unless a plunge is under way. */
export class OpenNodes {
  private readonly waiting = new Heap<SearchNode>()
  private readonly plunge: SearchNode[] = []
  private parked: SearchNode[] = []
  private bytes = 0

  /** Infinity, once there are none. */
  get lowerBound(): number {
    return this.parked.reduce((least, node) => Math.min(least, node.lowerBound), this.leastInPlay)
  }

  /** The same, but for the nodes that are parked. */
  get leastInPlay(): number {
    return this.plunge.reduce((least, node) => Math.min(least, node.lowerBound), this.waiting.least)
  }

  get isEmpty(): boolean {
    return this.plunge.length + this.waiting.size + this.parked.length === 0
  }

  get hasRoom(): boolean {
    return this.bytes <= MOST_BYTES
  }

  /** The node is the next to be taken. */
  plungeInto(node: SearchNode): void {
    this.plunge.push(node)
  }

  postpone(node: SearchNode): void {
    if (!this.hasRoom) return this.plungeInto(node)
    this.bytes += bytesOf(node)
    this.waiting.push(node, node.lowerBound)
  }

  /** The node waits for `release`, or until no other is left. */
  park(node: SearchNode): void {
    this.parked.push(node)
  }

  release(): void {
    for (const node of this.parked) this.postpone(node)
    this.parked = []
  }

  take(): SearchNode | undefined {
    if (this.plunge.length + this.waiting.size === 0) this.release()
    if (this.plunge.length > 0) return this.plunge.pop()
    const node = this.waiting.pop()
    if (node) this.bytes -= bytesOf(node)
    return node
  }
}
