// How a recurring task stands, in words.
import { counted } from '../planning/wording'
import type { Format } from '../text/format'
import type { TaskStanding } from './due'

/** Hours that differ by less are shown alike. */
const HARDLY_ANY = 0.005

function whenDue({ measure, left, atMost }: NonNullable<TaskStanding['next']>, format: Format): string {
  const amount =
    measure === 'hours'
      ? format.usage(Math.abs(left))
      : counted(Math.abs(Math.floor(left)), 'day', format).replace(' ', '\u00a0')
  if (left < -HARDLY_ANY) return `overdue by ${atMost ? 'at least ' : ''}${amount}`
  if (measure === 'days' && left < 1) return 'due today'
  return left < HARDLY_ANY ? 'due now' : `due in ${atMost ? 'at most ' : ''}${amount}`
}

/** "due in 40 h", "overdue by 3 days", or what is not known. */
export function standingInWords({ next, unknown, lastDoneAt }: TaskStanding, format: Format): string {
  if (!next) return 'not known when it was last done'
  const when = whenDue(next, format)
  if (unknown.includes('days')) return `${when}; the day it was last done is not known`
  if (!lastDoneAt || !(next.atMost || unknown.includes('hours'))) return when
  return `${when}; not known how much was run since ${format.date(lastDoneAt)}`
}
