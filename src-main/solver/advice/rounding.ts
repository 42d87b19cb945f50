// A limit that is offered to the user should be a figure that they could have typed, and must still admit its plan.
import type { Change } from '@shared/model/plan'
import { chanceFromLog } from '@shared/reliability/score'
import type { Candidate, Figure } from '../goals/candidate'
import { TIE } from '../tolerance'

export const LIMIT_ON = { risk: 'reliability', cost: 'cost', time: 'time' } as const

export type LimitChange = Extract<Change, { of: 'cost' | 'time' | 'reliability' }>

/** Up to the next hundredth, or to three digits where that is finer. */
function roundedUp(amount: number): number {
  const scale = amount > 0 ? Math.max(100, 10 ** (2 - Math.floor(Math.log10(amount)))) : 1
  return Math.ceil(amount * scale * (1 - TIE / 2)) / scale
}

/** Down to four decimals, or as many more as show two digits of a small chance of either outcome. */
export function roundedDown(reliability: number): number {
  const small = Math.min(reliability, 1 - reliability)
  const scale =
    10 **
    (small > 0 ? Math.min(reliability < 0.5 ? 300 : 15, Math.max(4, 1 - Math.floor(Math.log10(small)))) : 4)
  return Math.floor(reliability * scale * (1 + 1e-15)) / scale
}

/** The limit on one figure that just admits a plan. */
export function limitAdmitting(plan: Candidate, figure: Figure): LimitChange {
  return {
    of: LIMIT_ON[figure],
    value: figure === 'risk' ? roundedDown(chanceFromLog(-plan.risk)) : roundedUp(plan[figure]),
  }
}
