// A spare part with a stock of three, shared by five subsystems, is a tiny problem of its own. Groups tied together by
// such small limits form a cluster that is solved exactly inside every pricing, so those limits need no price.
import { stepsIn } from '../grid'
import type { Presolved, Row } from '../presolve'

/** Pricing a cluster is a dynamic programme over its groups and states. */
const MOST_STATES = 64

/** Twins in a cluster are not merged, so clusters stay small for as long as the rows left over are few enough to price. */
const SMALL_CLUSTER = 16
const FEW_ROWS = 8
const LARGE_CLUSTER = 1000

export interface ClusterPlan {
  groups: number[]
  rows: Row[]
  /** The ways to have used the rows: the product of each one's room in steps, plus one. */
  states: number
}

export const statesOf = (row: Row): number => (row.step > 0 ? stepsIn(row.room, row.step) + 1 : Infinity)

/** Splits the rows into those kept inside clusters and the `linking` rest, which are priced. */
export function findClusters({ domain, rows, hasLongLists }: Presolved): {
  clusters: ClusterPlan[]
  linking: Row[]
} {
  const clusterOf = new Map<number, ClusterPlan>()
  const small = rows.filter((row) => statesOf(row) <= MOST_STATES)
  const inside = new Set<Row>()
  // With so few rows, prices alone do better than a cluster that holds much of the problem.
  if (rows.length <= 2 || hasLongLists) return { clusters: [], linking: rows }

  const gather = (mostGroups: number): void => {
    for (const row of small) {
      if (inside.has(row)) continue
      const free = row.sum.groups.filter((group) => domain.start[group + 1] - domain.start[group] > 1)
      const touched = [...new Set(free.flatMap((group) => clusterOf.get(group) ?? []))]
      const merged: ClusterPlan = {
        groups: [...new Set([...touched.flatMap((cluster) => cluster.groups), ...free])],
        rows: [...touched.flatMap((cluster) => cluster.rows), row],
        states: touched.reduce((product, cluster) => product * cluster.states, statesOf(row)),
      }
      if (merged.groups.length > mostGroups || merged.states > MOST_STATES) continue
      for (const group of merged.groups) clusterOf.set(group, merged)
      inside.add(row)
    }
  }
  small.sort((a, b) => statesOf(a) - statesOf(b))
  gather(SMALL_CLUSTER)
  if (rows.length - inside.size > FEW_ROWS) gather(LARGE_CLUSTER)
  return { clusters: [...new Set(clusterOf.values())], linking: rows.filter((row) => !inside.has(row)) }
}

/**
 * A state holds a digit for each row. Adding two states breaks a limit exactly when a digit carries,
 * and a carry shows in the sum of the digits.
 */
export function digitSums({ rows, states }: ClusterPlan): Uint8Array {
  const sums = new Uint8Array(states)
  let weight = 1
  for (const row of rows) {
    const base = statesOf(row)
    for (let state = 0; state < states; state++) sums[state] += Math.floor(state / weight) % base
    weight *= base
  }
  return sums
}

export const canAdd = (digits: Uint8Array, state: number, more: number): boolean =>
  state + more < digits.length && digits[state + more] === digits[state] + digits[more]
