// Solves the linear relaxation of a node by the dual simplex method, from its parent's basis. At any prices of the rows,
// each group takes its cheapest column. An iteration moves the prices so as to mend one broken row or negative share,
// and lets as many groups change column on the way as still raise the bound (the long-step ratio test).
import { ROUNDING, SIMPLEX } from '@shared/model/tolerance'
import type { Effort } from '../effort'
import { groupCount } from '../problem'
import { Heap } from './heap'
import type { SparseProblem, SplitGroup } from './sparse-problem'
import { slackOf, WorkingBasis, type SavedBasis } from './working-basis'

/** Far more than a solve takes, unless it cycles. */
const iterationLimit = (rows: number): number => 100 + 30 * rows

/** How many iterations run between two looks at the clock. */
const ITERATIONS_PER_CHECK = 50

export class DualSimplex {
  readonly basis: WorkingBasis
  /** By row, for all of its right-hand side. */
  readonly prices: Float64Array
  /** By column: its cost plus its priced use of the rows. */
  readonly priced: Float64Array
  /** By group: the column that it takes, but for the shares in the basis, and its least priced cost. */
  readonly key: Int32Array
  private readonly cheapest: Float64Array
  /** The last solve reached the relaxation's optimum. */
  optimal = false

  /** The node's columns, and the groups that have several: group g's are from `first[g]` up to `end[g]` in that list. */
  private columns: Int32Array = new Int32Array(0)
  readonly free: number[] = []
  private readonly first: Int32Array
  private readonly end: Int32Array
  /** The cost of the other groups, and the room that they leave in each row. */
  private fixedCost = 0
  private readonly room: Float64Array

  /** By group: how many of its columns are in the working basis, and the column that it would change to next. */
  private readonly basics: Int32Array
  private readonly successor: Int32Array
  /** How the prices move in this iteration, and by column, how its priced cost then moves. */
  private readonly direction: Float64Array
  private readonly rate: Float64Array
  private readonly breakpoints = new Heap<number>()
  private objective = 0

  constructor(
    private readonly problem: SparseProblem,
    private readonly effort: Effort,
  ) {
    const groups = groupCount(problem.domain)
    this.basis = new WorkingBasis(problem)
    this.prices = new Float64Array(problem.rows)
    this.room = new Float64Array(problem.rows)
    this.direction = new Float64Array(problem.rows)
    this.priced = new Float64Array(problem.cost.length)
    this.rate = new Float64Array(problem.cost.length)
    this.cheapest = new Float64Array(groups)
    this.key = new Int32Array(groups)
    this.first = new Int32Array(groups)
    this.end = new Int32Array(groups)
    this.basics = new Int32Array(groups)
    this.successor = new Int32Array(groups)
  }

  /** A lower bound on solutions that take only these columns. It ends early once that is past `cutoff`. */
  solve(columns: Int32Array, saved: SavedBasis | undefined, cutoff: number): number {
    this.load(columns)
    this.basis.restore(saved)
    this.barMissingColumns()
    this.start()
    this.optimal = false
    for (let iteration = 1; iteration <= iterationLimit(this.problem.rows); iteration++) {
      const position = this.leaving()
      this.optimal = position < 0
      if (this.optimal || this.objective > cutoff || !this.iterate(position, cutoff)) break
      if (iteration % ITERATIONS_PER_CHECK === 0 && this.effort.stopped) break
    }
    return this.lagrangianBound()
  }

  /** A group's columns in the node that was last solved. */
  columnsOf(group: number): Int32Array {
    return this.columns.subarray(this.first[group], this.end[group])
  }

  /** Reduced-cost fixing: that node's columns, but for those that would raise its bound by more than `gap`. */
  columnsWithin(gap: number): Int32Array {
    const { columns, priced, cheapest, key } = this
    const { groupOf } = this.problem
    const kept = new Int32Array(columns.length)
    let size = 0
    for (let i = 0; i < columns.length; i++) {
      const column = columns[i]
      const group = groupOf[column]
      if (key[group] === column || priced[column] - cheapest[group] <= gap) kept[size++] = column
    }
    return kept.subarray(0, size)
  }

  splitGroups(): SplitGroup[] {
    const { basis } = this
    const split: SplitGroup[] = []
    for (let position = 0; position < this.problem.rows; position++) {
      if (!basis.isShare(position) || basis.value[position] <= SIMPLEX.feasibility) continue
      const group = this.problem.groupOf[basis.key[position]]
      let entry = split.find((other) => other.group === group)
      if (!entry) split.push((entry = { group, columns: [basis.key[position]], shares: [1] }))
      entry.columns.push(basis.column[position])
      entry.shares.push(basis.value[position])
      entry.shares[0] -= basis.value[position]
    }
    return split
  }

  private load(columns: Int32Array): void {
    const { groupOf, cost, rightHandSide, rows } = this.problem
    this.columns = columns
    this.free.length = 0
    this.fixedCost = this.problem.offset
    this.room.set(rightHandSide)
    for (let first = 0, end = 1; first < columns.length; first = end++) {
      const group = groupOf[columns[first]]
      while (end < columns.length && groupOf[columns[end]] === group) end++
      this.first[group] = first
      this.end[group] = end
      this.key[group] = columns[first]
      this.basics[group] = 0
      if (end - first > 1) this.free.push(group)
      else {
        this.fixedCost += cost[columns[first]]
        this.subtract(columns[first], this.room)
      }
    }
    this.effort.spent += columns.length + (rows * rows) / 2
  }

  private subtract(column: number, from: Float64Array): void {
    const { start, row, entry } = this.problem
    for (let k = start[column]; k < start[column + 1]; k++) from[row[k]] -= entry[k]
  }

  private has(column: number): boolean {
    const group = this.problem.groupOf[column]
    for (let i = this.first[group]; i < this.end[group]; i++) if (this.columns[i] === column) return true
    return false
  }

  private barMissingColumns(): void {
    const { basis } = this
    const { rows } = this.problem
    for (let at = 0; at < rows; at++)
      if (basis.isShare(at) && !this.has(basis.key[at]) && this.has(basis.column[at])) basis.swapKey(at)
    for (let at = 0; at < rows; at++)
      if (basis.isShare(at) && !this.has(basis.column[at])) basis.barred[at] = 1
  }

  /** Derives the prices, the keys and the basic values from the basis. */
  private start(): void {
    const { rows, cost, groupOf } = this.problem
    const { basis, prices, key } = this
    const { inverse } = basis
    prices.fill(0)
    for (let at = 0; at < rows; at++) {
      if (basis.column[at] < 0) continue
      const extra = cost[basis.column[at]] - cost[basis.key[at]]
      for (let row = 0; row < rows; row++) prices[row] -= extra * inverse[at * rows + row]
    }
    for (let at = 0; at < rows; at++) if (basis.column[at] < 0) prices[slackOf(basis.column[at])] = 0
    for (let at = 0; at < rows; at++) if (basis.isShare(at)) this.basics[groupOf[basis.key[at]]]++
    this.objective = this.lagrangianBound(true)
    for (let at = 0; at < rows; at++) if (basis.isShare(at)) key[groupOf[basis.key[at]]] = basis.key[at]

    const left = this.direction
    left.set(this.room)
    for (const group of this.free) this.subtract(key[group], left)
    for (let at = 0; at < rows; at++) {
      let value = 0
      for (let row = 0; row < rows; row++) value += inverse[at * rows + row] * left[row]
      basis.value[at] = value
    }
  }

  /** Any prices that are not negative give a true bound, so no rounding error in the basis can make this one wrong. */
  private lagrangianBound(chooseKeys = false): number {
    const { cost, start, row, entry, rows } = this.problem
    const { prices, priced, columns } = this
    let charged = 0
    let size = 0
    for (let i = 0; i < rows; i++) {
      if (!(prices[i] > 0)) prices[i] = 0
      charged += prices[i] * this.room[i]
      size += prices[i]
    }
    let sum = this.fixedCost
    for (const group of this.free) {
      let cheapest = Infinity
      for (let i = this.first[group], end = this.end[group]; i < end; i++) {
        const column = columns[i]
        let price = cost[column]
        for (let k = start[column], last = start[column + 1]; k < last; k++)
          price += prices[row[k]] * entry[k]
        priced[column] = price
        if (price >= cheapest) continue
        cheapest = price
        if (chooseKeys) this.key[group] = column
      }
      sum += this.cheapest[group] = cheapest
    }
    this.effort.spent += columns.length
    return sum - charged - ROUNDING * (sum + size)
  }

  /** The position of the variable that is most out of its range, or -1 if none is. */
  private leaving(): number {
    const { basis } = this
    const { rows } = this.problem
    for (let at = 0; at < rows; at++) if (basis.isShare(at) && basis.value[at] > 0) this.keepKeyInRange(at)
    let worst = -1
    let highest = 0
    for (let at = 0; at < rows; at++) {
      const excess = basis.barred[at] ? Math.abs(basis.value[at]) : -basis.value[at]
      if (excess <= SIMPLEX.feasibility || excess * excess <= highest * basis.weight[at]) continue
      highest = (excess * excess) / basis.weight[at]
      worst = at
    }
    return worst
  }

  /** Only a basic column can leave, so a key with a negative share becomes one. */
  private keepKeyInRange(position: number): void {
    const { basis } = this
    const group = this.problem.groupOf[basis.key[position]]
    let moved = basis.value[position]
    if (this.basics[group] > 1) {
      for (let at = 0; at < this.problem.rows; at++)
        if (at !== position && basis.isShare(at) && basis.key[at] === basis.key[position])
          moved += basis.value[at]
    }
    if (moved <= 1 + SIMPLEX.feasibility) return
    basis.swapKey(position)
    this.key[group] = basis.key[position]
  }

  /** Pivots the variable at this position out. Says no if the bound passed the cutoff instead. */
  private iterate(position: number, cutoff: number): boolean {
    const { rows, groupOf } = this.problem
    const { basis, direction, breakpoints, key, rate } = this
    const sign = basis.value[position] < 0 ? 1 : -1
    for (let row = 0; row < rows; row++) direction[row] = sign * basis.inverse[position * rows + row]
    for (let at = 0; at < rows; at++)
      if (at !== position && basis.column[at] < 0) direction[slackOf(basis.column[at])] = 0
    if (basis.isShare(position)) this.basics[groupOf[basis.key[position]]]--
    const negligible = SIMPLEX.pivot * Math.sqrt(basis.weight[position])

    // The step ends where a price comes to 0, or where a group that is already split would change again.
    let longest = Infinity
    let entering = 0
    for (let row = 0; row < rows; row++) {
      if (direction[row] >= -negligible || this.prices[row] >= longest * -direction[row]) continue
      longest = this.prices[row] / -direction[row]
      entering = slackOf(row)
    }
    this.findRates()
    breakpoints.size = 0
    for (const group of this.free) {
      const step = this.nextBreakpoint(group, negligible)
      if (step >= longest) continue
      if (this.basics[group] === 0) {
        breakpoints.push(group, step)
        continue
      }
      // Its twins change at the same step, and go first: otherwise each of them would take an iteration.
      const successor = this.successor[group]
      const latest = step + (ROUNDING * this.priced[successor]) / (rate[key[group]] - rate[successor])
      if (latest < longest) [longest, entering] = [latest, successor]
    }

    let slope = Math.abs(basis.value[position])
    let step = 0
    for (;;) {
      const next = Math.max(step, Math.min(longest, breakpoints.least))
      // Going as far again past the cutoff leaves room for the rounding that the bound gives away.
      const enough = step + (2 * (cutoff - this.objective) + Math.abs(cutoff) + Number.MIN_VALUE) / slope
      if (next > enough) {
        this.movePrices(Math.max(step, enough))
        return false
      }
      this.objective += slope * (next - step)
      step = next
      const group = breakpoints.least < longest ? breakpoints.pop() : undefined
      if (group === undefined) break
      const successor = this.successor[group]
      slope -= rate[key[group]] - rate[successor]
      if (slope <= SIMPLEX.feasibility) {
        entering = successor
        break
      }
      basis.moveKey(key[group], successor)
      key[group] = successor
      const after = this.nextBreakpoint(group, negligible)
      if (after < longest) breakpoints.push(group, after)
    }

    this.movePrices(step)
    if (entering < 0) this.prices[slackOf(entering)] = 0
    else this.basics[groupOf[entering]]++
    basis.pivot(position, entering, entering < 0 ? 0 : key[groupOf[entering]])
    return true
  }

  private findRates(): void {
    const { start, row, entry, rows } = this.problem
    const { columns, direction, rate } = this
    for (const group of this.free) {
      for (let i = this.first[group], end = this.end[group]; i < end; i++) {
        const column = columns[i]
        let sum = 0
        for (let k = start[column], last = start[column + 1]; k < last; k++)
          sum += direction[row[k]] * entry[k]
        rate[column] = sum
      }
    }
    this.effort.spent += 2 * columns.length + 10 * rows
  }

  /** The step at which another column becomes the group's cheapest. That column is its `successor`. */
  private nextBreakpoint(group: number, negligible: number): number {
    const { columns, priced, rate } = this
    const key = this.key[group]
    let nearest = Infinity
    for (let i = this.first[group], end = this.end[group]; i < end; i++) {
      const column = columns[i]
      const closing = rate[key] - rate[column]
      if (closing <= negligible || priced[column] - priced[key] >= nearest * closing) continue
      nearest = Math.max(0, priced[column] - priced[key]) / closing
      this.successor[group] = column
    }
    return nearest
  }

  private movePrices(step: number): void {
    const { columns, priced, rate, prices, direction } = this
    for (let row = 0; row < prices.length; row++) prices[row] += step * direction[row]
    for (const group of this.free) {
      for (let i = this.first[group], end = this.end[group]; i < end; i++)
        priced[columns[i]] += step * rate[columns[i]]
    }
  }
}
