import { AppError } from '@shared/errors'
import { MAX } from '@shared/model/limits'
import type { Entry, Logged } from '@shared/model/log'

export function expectRoom(log: readonly Logged[], added: readonly Entry[]): void {
  if (log.length + added.length <= MAX.logRows) return
  throw new AppError(
    'too-large',
    `A system's history holds at most ${MAX.logRows} entries. Copy the system to carry on from its present condition.`,
  )
}
