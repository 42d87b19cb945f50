// A close-out's form is kept, so that nothing typed is lost to Escape or to Undo.
import type { SystemDetail } from '@shared/api/systems'
import { allWorkIn } from '@shared/history/done-work'
import type { OutcomeLine } from '@shared/orders/outcome-lines'
import type { WorkOrder } from '@shared/orders/work-order'
import { onUnmounted, reactive } from 'vue'
import { formAsPlanned, loggedBesides, type CloseOutForm } from './close-out-form'

/** By the order's number. */
const kept = new Map<number, { basis: string; changes: Partial<CloseOutForm> }>()

/** A draft holds only for the order and the work that it was typed beside. */
const basisOf = ({ revision, issuedAt, work }: WorkOrder): string =>
  JSON.stringify([revision, issuedAt, work.map(allWorkIn)])

export interface CloseOutDraft {
  /** These two are as they were when the form was opened, whatever another window does meanwhile. */
  system: SystemDetail
  order: WorkOrder
  form: CloseOutForm
  besides: OutcomeLine[]
  /** It opened as it was left, and not as planned. */
  resumed: boolean
  /** Its fields that are not as planned. */
  changes(): Partial<CloseOutForm>
  discard(): void
}

export function useCloseOutDraft(system: SystemDetail, order: WorkOrder): CloseOutDraft {
  const basis = basisOf(order)
  const asPlanned = formAsPlanned(system, order)
  const planned = new Map(Object.entries(asPlanned).map(([field, value]) => [field, JSON.stringify(value)]))
  const left = kept.get(order.number)
  const resumed = left?.basis === basis
  const form = reactive({ ...formAsPlanned(system, order), ...(resumed && left.changes) })
  const changes = (): Partial<CloseOutForm> =>
    Object.fromEntries(
      Object.entries(form).filter(([field, value]) => JSON.stringify(value) !== planned.get(field)),
    )

  onUnmounted(() => {
    if (Object.keys(changes()).length > 0) kept.set(order.number, { basis, changes: changes() })
    else if (resumed) kept.delete(order.number)
  })

  const discard = (): void => void Object.assign(form, asPlanned)
  return { system, order, form, besides: loggedBesides(system, order), resumed, changes, discard }
}
