// A block is a line outside any cluster, or a whole cluster. A move is one way for a block to leave its base choice.
import { canAdd } from './clusters'
import type { Cluster, Model, Swap } from './model'
import type { Relaxation } from './relaxation'

export interface Move {
  reduced: number
  /** What it adds to the objective and to each row. */
  value: number
  use: number[]
  swaps: Swap | undefined
}

export const blockCount = ({ singles, clusters }: Model): number => singles + clusters.length

export const firstLine = ({ singles, clusters }: Model, block: number): number =>
  block < singles ? block : clusters[block - singles].first

export const endLine = ({ singles, clusters }: Model, block: number): number =>
  block < singles ? block + 1 : clusters[block - singles].end

function withSwap(
  { value, use, rows }: Model,
  move: Move,
  base: Int32Array,
  swap: Swap,
  reduced: number,
): Move {
  const { slot, copies } = swap
  const was = base[swap.line]
  const moved: number[] = []
  for (let row = 0; row < rows; row++)
    moved.push(move.use[row] + copies * (use[slot * rows + row] - use[was * rows + row]))
  return { reduced, value: move.value + copies * (value[slot] - value[was]), use: moved, swaps: swap }
}

/** Lists the moves whose reduced cost is at most `reach`, cheapest first. Gives nothing if there are more than `most`. */
export function movesOf(
  relaxation: Relaxation,
  base: Int32Array,
  block: number,
  reach: number,
  most: number,
): Move[] | undefined {
  const { model, reduced, priced } = relaxation
  const { start, state } = model
  const moves: Move[] = []
  const stay: Move = { reduced: 0, value: 0, use: new Array<number>(model.rows).fill(0), swaps: undefined }

  const slotsInReach = (line: number): number[] => {
    const slots: number[] = []
    for (let slot = start[line]; slot < start[line + 1]; slot++) if (reduced[slot] <= reach) slots.push(slot)
    return slots
  }

  /** Copies of a line are alike, so only how many take each slot matters. */
  const shareOut = (slots: number[], from: number, left: number, move: Move): void => {
    for (let i = from; i < slots.length; i++) {
      for (let copies = 1; copies <= left && moves.length <= most; copies++) {
        const sum = move.reduced + copies * reduced[slots[i]]
        if (sum > reach) break
        const next = withSwap(
          model,
          move,
          base,
          { line: block, slot: slots[i], copies, next: move.swaps },
          sum,
        )
        moves.push(next)
        if (copies < left) shareOut(slots, i + 1, left - copies, next)
      }
    }
  }

  const walk = (
    cluster: Cluster,
    slots: number[][],
    i: number,
    from: number,
    move: Move,
    spent: number,
  ): void => {
    if (i === slots.length) {
      if (move.swaps) moves.push({ ...move, reduced: spent })
      return
    }
    const { digits, toGo } = cluster
    const line = cluster.first + i
    for (const slot of slots[i]) {
      if (moves.length > most || !canAdd(digits, from, state[slot])) continue
      const to = from + state[slot]
      const sum = spent + (priced[slot] + toGo[(i + 1) * digits.length + to] - toGo[i * digits.length + from])
      if (sum > reach) continue
      const next =
        slot === base[line]
          ? move
          : withSwap(model, move, base, { line, slot, copies: 1, next: move.swaps }, sum)
      walk(cluster, slots, i + 1, to, next, sum)
    }
  }

  if (block < model.singles) {
    shareOut(
      slotsInReach(block).filter((slot) => slot !== base[block]),
      0,
      model.copies[block],
      stay,
    )
  } else {
    const cluster = model.clusters[block - model.singles]
    const slots: number[][] = []
    for (let line = cluster.first; line < cluster.end; line++) slots.push(slotsInReach(line))
    walk(cluster, slots, 0, 0, stay, 0)
  }
  return moves.length > most ? undefined : moves.sort((a, b) => a.reduced - b.reduced)
}

const MOST_RIVALS = 48

/** Drops the moves that one of the cheapest, or staying put, beats outright: less value, and no more of these rows. */
export function unbeaten(moves: Move[], rows: number[], tolerance: number): Move[] {
  const kept: Move[] = []
  for (const move of moves) {
    let beaten = move.value > tolerance && rows.every((row) => move.use[row] >= 0)
    for (let i = 0; i < Math.min(kept.length, MOST_RIVALS) && !beaten; i++) {
      const { value, use } = kept[i]
      beaten = value < move.value - tolerance && rows.every((row) => use[row] <= move.use[row])
    }
    if (!beaten) kept.push(move)
  }
  return kept
}

/** Rounds the fractional optimum, block by block, keeping the use of every row as near to it as it can. */
export function baseOf({ model, blend }: Relaxation): Int32Array {
  const { rows, use, copies, room } = model
  const base = blend[0].choice.slots.slice()
  const drift = new Array<number>(rows).fill(0)
  for (let block = 0; block < blockCount(model); block++) {
    const first = firstLine(model, block)
    const end = endLine(model, block)
    let agreed = true
    for (let line = first; line < end; line++) {
      for (let i = 1; i < blend.length; i++) if (blend[i].choice.slots[line] !== base[line]) agreed = false
    }
    if (agreed) continue
    const uses = blend.map(({ choice }) =>
      drift.map((_, row) => {
        let sum = 0
        for (let line = first; line < end; line++) sum += copies[line] * use[choice.slots[line] * rows + row]
        return sum / (room[row] || 1)
      }),
    )
    blend.forEach(({ weight }, i) => uses[i].forEach((used, row) => (drift[row] -= weight * used)))
    const distances = uses.map((used) =>
      used.reduce((sum, amount, row) => sum + (drift[row] + amount) ** 2, 0),
    )
    const nearest = distances.indexOf(Math.min(...distances))
    uses[nearest].forEach((used, row) => (drift[row] += used))
    for (let line = first; line < end; line++) base[line] = blend[nearest].choice.slots[line]
  }
  return base
}
