/** Round values for an axis, about `count` steps of them, from at or under `least` to at or over `most`. */
export function roundTicks(least: number, most: number, count: number): number[] {
  const span = most - least > 1e-12 * Math.abs(most) ? most - least : Math.abs(most) / 10 || 1
  const power = 10 ** Math.floor(Math.log10(span / count))
  const step = power * ([1, 2, 5].find((factor) => power * factor * 1.25 >= span / count) ?? 10)
  const last = Math.ceil(most / step - 1e-9)
  const first = Math.min(Math.floor(least / step + 1e-9), Math.max(last - 1, 0))
  const steps = Math.max(last - first, 1)
  return Array.from({ length: steps + 1 }, (_, index) => Number(((first + index) * step).toPrecision(15)) + 0)
}
