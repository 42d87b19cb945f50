// A limit that is offered to the user should be a figure that they could have typed, and must still admit its plan.
import type { Change } from '@shared/model/plan'
import { typableLimit } from '@shared/planning/present-break'
import { chanceFromLog } from '@shared/reliability/score'
import type { Candidate, Figure } from '../goals/candidate'

export const LIMIT_ON = { risk: 'reliability', cost: 'cost', time: 'time' } as const

export type LimitChange = Extract<Change, { of: 'cost' | 'time' | 'reliability' }>

/** Down to four decimals, or as many more as show two digits of a small chance of either outcome. */
function roundedDown(reliability: number): number {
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
    value: figure === 'risk' ? roundedDown(chanceFromLog(-plan.risk)) : typableLimit(plan[figure]),
  }
}
