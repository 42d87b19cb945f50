// Sets the hours that closed orders suggest beside the draft's, and words them.
import { numberText } from '@renderer/ui/number-text'
import { Reader, type Spelling } from '@renderer/ui/reader'
import { isWorthSaying, type SuggestedHours } from '@shared/orders/suggested-hours'
import { counted } from '@shared/planning/wording'
import type { Format } from '@shared/text/format'
import { inWords } from '@shared/text/lists'
import { actionTitle, ownersIn, type ActionOwner } from './components'
import type { SetupDraft } from './draft'
import { readSpread, spreadText } from './draft-values'

export interface HoursOffer {
  /** It changes with the figures, so that an offer which was declined comes back once there is news. */
  key: string
  name: string
  suggested: SuggestedHours
  inUse: { hours: number; spread: number }
  /** Puts the figures into the draft, and answers with its undo. */
  accept(): () => void
}

interface Place {
  name: string
  fields: { time: string; closeTime?: string; timeSpread: string }
  hours: 'time' | 'closeTime'
}

function placeOf(
  { work }: SuggestedHours,
  draft: SetupDraft,
  owners: Map<string, ActionOwner>,
): Place | undefined {
  if ('taskId' in work) {
    const task = draft.tasks.find(({ id }) => id === work.taskId)
    if (!task) return undefined
    const name = `“${task.name.trim()}”`
    return work.closing
      ? { name: `Closing ${name}`, fields: task, hours: 'closeTime' }
      : { name: task.closeTime.trim() ? `Opening ${name}` : name, fields: task, hours: 'time' }
  }
  const owner = owners.get(work.ownerId)
  const action = owner?.actions.find(({ savedAt }) => savedAt === work.action)
  return owner && action && { name: actionTitle(action, owner), fields: action, hours: 'time' }
}

/** Those that differ enough from what is typed. */
export function offersFor(draft: SetupDraft, all: SuggestedHours[], spelling: Spelling): HoursOffer[] {
  if (all.length === 0) return []
  const owners = new Map(draft.subsystems.flatMap(ownersIn).map((owner) => [owner.id, owner]))
  const read = new Reader(spelling)
  return all.flatMap((suggested): HoursOffer | [] => {
    const place = placeOf(suggested, draft, owners)
    if (!place) return []
    const { name, fields, hours } = place
    const inUse = {
      hours: read.optional('', fields[hours] ?? '', 'hours') ?? 0,
      spread: readSpread(read, '', fields.timeSpread.trim() || draft.timeSpread) ?? 0,
    }
    if (!isWorthSaying(suggested, inUse)) return []
    function accept(): () => void {
      const was = { [hours]: fields[hours], timeSpread: fields.timeSpread }
      fields[hours] = numberText(suggested.hours, spelling.locale)
      fields.timeSpread = spreadText(suggested.spread, spelling.locale) || fields.timeSpread
      return () => Object.assign(fields, was)
    }
    const key = JSON.stringify([suggested.work, suggested.hours, suggested.spread])
    return { key, name, suggested, inUse, accept }
  })
}

/** "4.6 h ± 30 %". */
export const hoursInWords = ({ hours, spread }: { hours: number; spread?: number }, format: Format): string =>
  `${format.hours(hours)}${spread ? ` ±\u00a0${format.percent(spread)}` : ''}`

/** What a suggestion rests on, and what it leaves out. */
export function evidenceFor(
  { timed, orders, range, asPlanned, formerNames }: SuggestedHours,
  format: Format,
): string {
  const [least, most] = range.map(format.hours)
  const closed = counted(orders, 'closed order', format)
  return [
    `From ${timed === orders ? closed : `${counted(timed, 'job', format)} in ${closed}`}: ${least === most ? `${least} each` : `${least} to ${most}`}.`,
    formerNames.length > 0 &&
      `This counts work logged as ${inWords(formerNames.map((name) => `“${name}”`))}.`,
    asPlanned > 0 && `It leaves out ${format.number(asPlanned)} closed with the hours as planned.`,
  ]
    .filter(Boolean)
    .join(' ')
}
