// A presolved problem laid out for speed. Groups with no choice are gone, equal groups are one line with a count of
// copies, and every figure is counted from its group's least. A "line" is what is left of a group; a "slot", of an option.
import { digitSums, findClusters, statesOf } from './clusters'
import { stepsIn, TICKS } from './grid'
import type { Presolved, Row } from './presolve'
import { groupCount, type Domain, type Picks } from './problem'

export interface Cluster {
  /** Its lines are `first` up to `end`. */
  first: number
  end: number
  digits: Uint8Array
  /** At the last prices: the least that lines i and later come to from each state, at `i * states + state`. */
  toGo: Float64Array
}

export interface Model {
  domain: Domain
  /** The objective with every group at its least, and how much more it can be. */
  floor: number
  span: number
  /** The objective's grid step, or 0. */
  step: number
  rows: number
  room: Float64Array
  /** Rows counted in whole steps. */
  whole: boolean[]
  /** Line l has slots `start[l]` up to `start[l + 1]`, in the order of its groups' options. */
  start: Int32Array
  lines: number
  /** Lines before this one are in no cluster. */
  singles: number
  clusters: Cluster[]
  /** The groups of line l are `leader[l]`, then each one's `nextTwin` until -1. */
  leader: Int32Array
  nextTwin: Int32Array
  copies: Int32Array
  value: Float64Array
  /** At `slot * rows + row`. */
  use: Float64Array
  /** The cluster state that a slot adds. */
  state: Int32Array
}

/** Calls `write` for each slot that adds to a row, with the amount: in steps, if the row has them. */
function eachAmount(
  row: Row,
  domain: Domain,
  firstSlot: Int32Array,
  write: (slot: number, amount: number) => void,
): void {
  const { groups, columns } = row.measure
  const perUnit = row.step > 0 ? TICKS / row.step : 0
  for (let i = 0; i < groups.length; i++) {
    let slot = firstSlot[groups[i]]
    if (slot < 0) continue
    const column = columns[i]
    for (
      let place = domain.start[groups[i]], end = domain.start[groups[i] + 1];
      place < end;
      place++, slot++
    ) {
      const amount = column[domain.options[place]] - row.least[i]
      if (amount > 0) write(slot, perUnit > 0 ? Math.round(amount * perUnit) : amount)
    }
  }
}

export function buildModel(presolved: Presolved): Model {
  const { domain, objective } = presolved
  const { clusters, wide } = findClusters(presolved)
  const groups = groupCount(domain)
  const clustered = clusters.flatMap((cluster) => cluster.groups)
  const inCluster = new Set(clustered)
  const leader = new Int32Array(groups)
  let singles = 0
  for (let group = 0; group < groups; group++) {
    if (domain.start[group + 1] - domain.start[group] > 1 && !inCluster.has(group)) leader[singles++] = group
  }
  leader.set(clustered, singles)
  const lines = singles + clustered.length

  const start = new Int32Array(lines + 1)
  const firstSlot = new Int32Array(groups).fill(-1)
  for (let line = 0; line < lines; line++) {
    firstSlot[leader[line]] = start[line]
    start[line + 1] = start[line] + domain.start[leader[line] + 1] - domain.start[leader[line]]
  }

  const rows = wide.length
  const value = new Float64Array(start[lines])
  const use = new Float64Array(start[lines] * rows)
  const state = new Int32Array(clusters.length > 0 ? start[lines] : 0)
  eachAmount({ ...objective, step: 0 }, domain, firstSlot, (slot, amount) => (value[slot] = amount))
  wide.forEach((row, r) =>
    eachAmount(row, domain, firstSlot, (slot, amount) => (use[slot * rows + r] = amount)),
  )

  let end = singles
  const model: Model = {
    domain,
    floor: objective.floor,
    span: objective.span,
    step: objective.step / TICKS,
    rows,
    room: Float64Array.from(wide, (row) => (row.step > 0 ? stepsIn(row.room, row.step) : row.room)),
    whole: wide.map((row) => row.step > 0),
    start,
    lines,
    singles,
    clusters: clusters.map((cluster) => {
      let weight = 1
      for (const row of cluster.rows) {
        const base = statesOf(row)
        eachAmount(
          row,
          domain,
          firstSlot,
          (slot, steps) => (state[slot] += steps < base ? steps * weight : cluster.states),
        )
        weight *= base
      }
      const size = cluster.groups.length
      end += size
      return {
        first: end - size,
        end,
        digits: digitSums(cluster),
        toGo: new Float64Array((size + 1) * cluster.states),
      }
    }),
    leader,
    nextTwin: new Int32Array(groups).fill(-1),
    copies: new Int32Array(lines).fill(1),
    value,
    use,
    state,
  }
  mergeTwins(model)
  return model
}

const scratch = new Float64Array(1)
const scratchBits = new Int32Array(scratch.buffer)

/** Equal lines share this; few others do. */
function fingerprint({ value, use, rows }: Model, from: number, to: number): number {
  let sum = to - from
  for (let slot = from; slot < to; slot++) sum += value[slot] * 1234.567
  for (let row = 0; row < rows; row++) sum += use[(to - 1) * rows + row] * (0.7390851 + row)
  scratch[0] = sum
  return (scratchBits[0] ^ scratchBits[1]) & 0x3fffffff
}

function sameSlots({ value, use, rows }: Model, a: number, b: number, size: number): boolean {
  for (let i = 0; i < size; i++) if (value[a + i] !== value[b + i]) return false
  for (let i = 0; i < size * rows; i++) if (use[a * rows + i] !== use[b * rows + i]) return false
  return true
}

/** Folds equal lines into one, in place. Without this, copies of a subsystem multiply equally good plans without end. */
function mergeTwins(model: Model): void {
  const { start, leader, nextTwin, copies, rows } = model
  const lineWith = new Map<number, number>()
  const lastTwin = leader.slice()
  let kept = 0
  let from = 0
  for (let line = 0; line < model.lines; line++) {
    const to = start[line + 1]
    const key = line < model.singles ? fingerprint(model, from, to) : -1 - line
    const twin = lineWith.get(key)
    if (
      twin !== undefined &&
      start[twin + 1] - start[twin] === to - from &&
      sameSlots(model, start[twin], from, to - from)
    ) {
      copies[twin]++
      lastTwin[twin] = nextTwin[lastTwin[twin]] = leader[line]
    } else {
      lineWith.set(key, kept)
      if (kept < line) {
        model.value.copyWithin(start[kept], from, to)
        model.use.copyWithin(start[kept] * rows, from * rows, to * rows)
        model.state.copyWithin(start[kept], from, to)
      }
      lastTwin[kept] = leader[kept] = leader[line]
      start[kept + 1] = start[kept] + to - from
      kept++
    }
    from = to
  }
  const merged = model.lines - kept
  model.lines = kept
  model.singles -= merged
  for (const cluster of model.clusters) {
    cluster.first -= merged
    cluster.end -= merged
  }
}

/** `copies` of a line take this slot instead of their base one. */
export interface Swap {
  line: number
  slot: number
  copies: number
  next: Swap | undefined
}

/** The picks of the whole problem, from a slot for each line and chains of exceptions. */
export function toPicks(model: Model, slots: Int32Array, swaps: (Swap | undefined)[] = []): Picks {
  const { domain, start, leader, nextTwin } = model
  const picks = new Int32Array(groupCount(domain))
  const optionAt = (group: number, line: number, slot: number): number =>
    domain.options[domain.start[group] + slot - start[line]]
  for (let group = 0; group < picks.length; group++) picks[group] = domain.options[domain.start[group]]
  for (let line = 0; line < model.lines; line++) {
    for (let group = leader[line]; group >= 0; group = nextTwin[group])
      picks[group] = optionAt(group, line, slots[line])
  }
  for (const chain of swaps) {
    let group = -1
    for (let swap = chain, line = -1; swap; line = swap.line, swap = swap.next) {
      if (swap.line !== line) group = leader[swap.line]
      for (let i = 0; i < swap.copies; i++, group = nextTwin[group])
        picks[group] = optionAt(group, swap.line, swap.slot)
    }
  }
  return picks
}
