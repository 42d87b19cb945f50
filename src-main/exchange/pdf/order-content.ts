// What the parts of a printed work order share: the order, and how its jobs and times are written.
import type { PrintExtras } from '@shared/api/exports'
import { hoursAfter } from '@shared/model/clock'
import type { OutcomeLine } from '@shared/orders/outcome-lines'
import type { Planned, WorkOrder } from '@shared/orders/work-order'
import { actionOf } from '@shared/planning/jobs'
import { type PlacedActivity } from '@shared/schedule/activities'
import type { Format } from '@shared/text/format'

export interface PrintedOrder extends Planned, Partial<PrintExtras> {
  /** The `keyOfActivity` of each activity that is done already. */
  done?: string[]
  /** What was really logged, where that is known. */
  outcomes?: OutcomeLine[]
  /** With none, times are hours into the break. */
  startsAt?: string
  /** A plan that has not been issued has no number. */
  issued?: Pick<WorkOrder, 'number' | 'revision' | 'state' | 'endedAt' | 'findings' | 'orders'> & {
    revisions: number
  }
  partNumbers?: Map<string, string>
  /** For one machine's share of a fleet's plan: the fleet's name, and the number of its order. */
  partOf?: { fleet: string; order?: number }
  /** For a fleet order: its work orders, by the machine's name. */
  machines?: Map<string, IssuedOrder>
}

export type IssuedOrder = PrintedOrder & Required<Pick<PrintedOrder, 'issued'>>

/** So many hours into the break. A clock time on a later day than the first names its day. */
export function timeInto(
  { startsAt }: Pick<PrintedOrder, 'startsAt'>,
  hours: number,
  format: Format,
): string {
  if (!startsAt) return format.hours(hours)
  const at = hoursAfter(startsAt, hours)
  return at.slice(0, 10) === startsAt.slice(0, 10)
    ? format.clock(at)
    : `${format.day(at)} ${format.clock(at)}`
}

/** No row may be taller than a page, so further lines run on. */
const MOST_LINES = 20

export function linesOf(text = ''): string[] {
  const lines = text.split('\n').filter((line) => line.trim())
  return [...lines.slice(0, MOST_LINES), lines.slice(MOST_LINES).join(' · ')].filter(Boolean)
}

export const instructionsFor = ({ scenario }: Planned, activity: PlacedActivity): string[] =>
  linesOf(
    activity.task
      ? scenario.tasks?.find(({ name }) => name === activity.task.name)?.instructions
      : activity.job && actionOf(scenario.subsystems[activity.subsystem], activity.job)?.instructions,
  )
