// What can be done to a work order or a fleet order, wherever it is shown. Each act is one call, and so one transaction.
import { call } from '@renderer/core'
import { useFormat, useSettingsStore } from '@renderer/stores/settings'
import { useSystemStore, type Detail } from '@renderer/stores/system'
import { answering } from '@renderer/ui/answering'
import { confirm } from '@renderer/ui/confirm'
import { printPdf } from '@renderer/ui/print'
import { toast } from '@renderer/ui/toast'
import type { Exported } from '@shared/api/method'
import type { SystemDetail } from '@shared/api/systems'
import { tasksInWords } from '@shared/orders/wording'
import { nameOfOrder, type WorkOrder } from '@shared/orders/work-order'
import { tasksToClose } from '@shared/planning/tasks-at-break'

type Seen = Pick<WorkOrder, 'number' | 'revision'>

export const seen = ({ number, revision }: Seen): Seen => ({ number, revision })

type Named = Seen & Pick<WorkOrder, 'orders'>

export function exportOrder(order: Named, as: 'pdf' | 'csv'): Promise<Exported> {
  const { locale, settings } = useSettingsStore()
  return call(order.orders ? 'export.fleetOrder' : 'orders.export', {
    ...seen(order),
    as,
    jobCards: settings.jobCards,
    budgetCurve: settings.budgetCurve,
    diagram: settings.diagram,
    locale,
  })
}

export const printOrder = async (order: Named): Promise<void> => printPdf(await exportOrder(order, 'pdf'))

export async function reopenOrder(order: Named): Promise<void> {
  const reopened = await answering<Detail>((asking) =>
    call(order.orders ? 'fleets.reopen' : 'orders.reopen', { ...seen(order), ...asking }),
  )
  if (!reopened) return
  useSystemStore().accept(reopened)
  toast(`${nameOfOrder(order)} is open again`)
}

export async function cancelOrder(system: SystemDetail, order: WorkOrder): Promise<void> {
  const title = `Cancel ${nameOfOrder(order).toLowerCase()}?`
  const open = tasksToClose(system).map(({ name }) => name)
  const message = [
    order.orders
      ? 'That cancels each of its open work orders. Their parts are free again, and they stay in History.'
      : 'Its parts are free again, and it stays in History.',
    order.work.length > 0 && 'So does the work that is done already.',
    open.length > 0 &&
      `${tasksInWords(open, useFormat())} ${open.length === 1 ? 'is' : 'are'} still open: the next plan will have the closing.`,
  ]
    .filter(Boolean)
    .join(' ')
  if (!(await confirm({ title, message, action: 'Cancel the order', cancel: 'Keep it', danger: true })))
    return
  useSystemStore().accept(await call(order.orders ? 'fleets.cancel' : 'orders.cancel', seen(order)))
  toast(`${nameOfOrder(order)} cancelled`, { undo: () => reopenOrder(order) })
}
