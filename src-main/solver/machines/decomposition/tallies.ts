// What each option of a mode adds to the amounts that its partial plans are checked and compared by.
import type { LinearConstraint } from '../../knapsack/problem'
import type { Mode, Subproblem } from './modes'

export interface Tallies {
  width: number
  /** By layer, at `place * width + column`. */
  amounts: Float64Array[]
  /** By layer and column: the most that a partial plan may have after that layer. */
  rooms: Float64Array[]
  /** By layer: the columns of the machine's own rows that no later layer adds to, and that so no longer matter. */
  settled: number[][]
}

/** With `linking`, which are this machine's parts of those rows, the lazy constraint's demands are counted too. */
export function talliesOf(
  { machine, demands }: Subproblem,
  { layers, rows: own }: Mode,
  linking?: readonly LinearConstraint[],
): Tallies {
  const rows = [...own, ...(linking ?? [])]
  const more = linking && demands()
  const width = rows.length + (more?.width ?? 0)
  const amounts = layers.map(({ options }) => new Float64Array(options.length * width))
  const rooms = layers.map(() => new Float64Array(width).fill(Infinity))
  const settled = layers.map((): number[] => [])
  rows.forEach(({ sum, most }, column) => {
    let [room, isOpen] = [most, false]
    for (let layer = layers.length - 1; layer >= 0; layer--) {
      const { position, options } = layers[layer]
      const entries = sum.columns[sum.groups.indexOf(position)]
      rooms[layer][column] = room
      if (!isOpen && column < own.length) settled[layer].push(column)
      if (!entries) continue
      isOpen = true
      let least = Infinity
      for (let place = 0; place < options.length; place++)
        least = Math.min(least, (amounts[layer][place * width + column] = entries[options[place]]))
      room -= least
    }
  })
  if (more)
    layers.forEach(({ position, options }, layer) =>
      options.forEach((option, place) =>
        more.add(machine.groups[position], option, amounts[layer], place * width + rows.length),
      ),
    )
  return { width, amounts, rooms, settled }
}
