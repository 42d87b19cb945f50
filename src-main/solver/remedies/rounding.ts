// A limit that is offered to the user should be a figure that they could have typed, and must still admit its plan.
import type { Change } from '@shared/model/plan'
import { LAST_DIGITS } from '@shared/model/tolerance'
import { typableLimit } from '@shared/planning/present-break'
import { chanceFromLog } from '@shared/reliability/score'
import type { Figure } from '../compile/programme'
import type { Candidate } from '../search/candidate'

export const LIMIT_ON = { hazard: 'reliability', cost: 'cost', time: 'time' } as const

export type LimitChange = Extract<Change, { of: 'cost' | 'time' | 'reliability' }>

/** Down to four decimals, or as many more as show two digits of a small chance of either outcome. */
function roundedDown(reliability: number): number {
  const small = Math.min(reliability, 1 - reliability)
  const scale =
    10 **
    (small > 0 ? Math.min(reliability < 0.5 ? 300 : 15, Math.max(4, 1 - Math.floor(Math.log10(small)))) : 4)
  return Math.floor(reliability * scale * (1 + LAST_DIGITS)) / scale
}

export const floorAdmitting = (hazard: number): number => roundedDown(chanceFromLog(-hazard))

/** The limit on one figure that just admits a plan. The hours must hold the `margin` too. */
export function limitAdmitting(plan: Candidate, figure: Figure, margin = 0): LimitChange {
  const amount = figure === 'time' && plan.time > 0 ? plan.time + margin : plan[figure]
  return {
    of: LIMIT_ON[figure],
    value: figure === 'hazard' ? floorAdmitting(plan.hazard) : typableLimit(amount),
  }
}
