// The yardstick: HiGHS alone, on the same undominated options as the engine.
import { loadHighs } from '@main/solver/engine/highs'
import { Mip } from '@main/solver/engine/mip'
import { optionsOf, total, type Limit } from '@main/solver/engine/problem'
import type { Bounds } from '@main/solver/goals/candidate'
import type { OptionTable } from '@main/solver/options/table'

/** HiGHS's tolerances are absolute, so log reliabilities must be scaled up: their least sum to about this. */
const RISK_SIZE = 1e6

/** The least risk or cost within the bounds, for crews of one person each. */
export async function leastByHighs(
  table: OptionTable,
  goal: 'risk' | 'cost',
  bounds: Bounds,
  seconds: number,
) {
  const highs = await loadHighs()
  const { domain } = table
  const groups = table.everyRisk.groups.map((group) => Array.from(optionsOf(domain, group)))
  const leastRisk = groups.reduce(
    (sum, group) => sum + Math.min(...group.map((option) => table.risk[option])),
    0,
  )
  const riskScale = RISK_SIZE / (leastRisk || 1)
  const scale = goal === 'risk' ? riskScale : 1

  const mip = new Mip()
  for (const value of table[goal]) mip.addColumn(value * scale, 1)
  for (const group of groups)
    mip.addRow(
      1,
      group.map((column) => ({ column, factor: 1 })),
      1,
    )
  const addLimit = ({ measure, most }: Limit, by = 1) => {
    if (most === Infinity) return
    const terms = measure.groups.flatMap((group, i) =>
      groups[group].map((column) => ({ column, factor: measure.columns[i][column] * by })),
    )
    mip.addRow(
      -Infinity,
      terms.filter(({ factor }) => factor > 0),
      most * by,
    )
  }
  addLimit({ measure: table.everyCost, most: bounds.cost })
  addLimit({ measure: table.everyRisk, most: bounds.risk }, riskScale)
  for (const { hours } of table.crews) addLimit({ measure: hours, most: bounds.time })
  for (const part of table.parts) addLimit(part)

  const data = mip.toModel()
  return highs.withModel(data, (model) => {
    model.options.set({ output_flag: false, mip_rel_gap: 1e-9, mip_abs_gap: 0, time_limit: seconds })
    const began = performance.now()
    model.run()
    const milliseconds = performance.now() - began
    const { optimal, infeasible } = highs.constants.modelStatus
    const status = model.getModelStatus()
    const taken = status === infeasible ? [] : model.getSolution().colValue
    const picks = groups.map((group) => group.find((column) => taken[column] > 0.5) ?? -1)
    return {
      milliseconds,
      proved: status === optimal || status === infeasible,
      value: picks.includes(-1) ? Infinity : total(table[goal], Int32Array.from(picks)),
    }
  })
}
