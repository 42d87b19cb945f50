// A close-out's form is kept, so that nothing typed is lost to Escape or to Undo.
import type { SystemDetail } from '@shared/api/systems'
import { allWorkIn } from '@shared/history/done-work'
import { orderTitle, type WorkOrder } from '@shared/orders/work-order'
import { onUnmounted, ref, type Ref } from 'vue'
import { formAsPlanned, openOrdersOf, type CloseOutForm } from './close-out-form'

let kept: { basis: string; changes: Partial<CloseOutForm> } | undefined

/** A draft holds only for the order and the work that it was typed beside. */
const basisOf = (order: WorkOrder): string =>
  JSON.stringify([orderTitle(order), order.issuedAt, order.work.map(allWorkIn), openOrdersOf(order)])

function keep(basis: string, planned: CloseOutForm, form: CloseOutForm): void {
  const asPlanned = new Map(Object.entries(planned))
  const changes = Object.entries(form).filter(
    ([field, value]) => JSON.stringify(value) !== JSON.stringify(asPlanned.get(field)),
  )
  if (changes.length > 0) kept = { basis, changes: Object.fromEntries(changes) }
  else if (kept?.basis === basis) kept = undefined
}

interface CloseOutDraft {
  form: Ref<CloseOutForm>
  /** It opened as it was left, and not as planned. */
  resumed: boolean
  discard(): void
}

export function useCloseOutDraft(system: SystemDetail, order: WorkOrder): CloseOutDraft {
  const basis = basisOf(order)
  const asPlanned = formAsPlanned(system, order)
  const left = kept?.basis === basis ? kept.changes : undefined
  const form = ref({ ...formAsPlanned(system, order), ...left })
  onUnmounted(() => keep(basis, asPlanned, form.value))
  return { form, resumed: left !== undefined, discard: () => void (form.value = asPlanned) }
}
