import type { Plan } from '@shared/model/plan'
import type { Candidate } from './candidate'

/** What a goal comes to: the plan, and for a compromise how it was reached. */
export interface Solution extends Pick<Plan, 'shortfall' | 'satisfaction' | 'working'> {
  candidate: Candidate
}
