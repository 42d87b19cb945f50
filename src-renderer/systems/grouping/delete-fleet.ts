import { call } from '@renderer/core'
import { choose } from '@renderer/ui/confirm'
import { toast } from '@renderer/ui/toast'
import type { FleetSummary } from '@shared/api/fleets'

/** Asks first. False if the user goes back. */
export async function deleteFleet({ id, name, machines }: FleetSummary): Promise<boolean> {
  const answer = await choose({
    title: `Delete the fleet “${name}”?`,
    message:
      'Its machines stay as systems of their own, with their history, type and work orders. The fleet’s limits, crews and saved scenarios go. This cannot be undone.',
    answers: [
      { value: 'delete', label: 'Delete the fleet' },
      ...(machines.length > 0 ? [{ value: 'archive', label: 'Delete, and archive its machines' }] : []),
    ],
    danger: true,
  })
  if (!answer) return false
  await call('fleets.delete', { id, archive: answer === 'archive' })
  toast(`Deleted the fleet “${name}”`)
  return true
}
