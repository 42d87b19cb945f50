import { Reader, type Spelling } from '@renderer/ui/reader'
import { counted } from '@shared/planning/wording'
import type { Format } from '@shared/text/format'
import { inWords, someOf } from '@shared/text/lists'
import { recurs, type TaskDraft } from './task-draft'

function intervalOf({ every }: TaskDraft, spelling: Spelling, format: Format): string {
  const read = new Reader(spelling)
  const [hours, days] = [read.optional('', every.hours, 'usage'), read.optional('', every.days, 'number')]
  const spans = [
    hours !== undefined && format.usage(hours),
    days !== undefined && counted(days, 'day', format),
  ]
  return `Every ${inWords(spans, 'or') || 'so often'}`
}

/** "For Pumps and Drain", "Every 250 h", or nothing for a task that no plan would ever hold. */
export function whenDone(
  task: TaskDraft,
  needers: readonly { name: string }[],
  spelling: Spelling,
  format: Format,
): string | undefined {
  if (task.due) return 'In every break'
  const names = someOf(
    needers.map(({ name }) => name.trim() || 'an unnamed row'),
    format,
  )
  if (!recurs(task)) return needers.length > 0 ? `For ${names}` : undefined
  return `${intervalOf(task, spelling, format)}${needers.length > 0 ? `, and for ${names}` : ''}`
}
