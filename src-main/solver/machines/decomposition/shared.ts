import type { MachineProblem } from '../machine'
import type { Progress } from '../progress'
import type { Places } from './modes'

/** What all parts of one search have in common. */
export interface Shared {
  problem: MachineProblem
  places: Places
  progress: Progress
}
