import type { SystemDetail } from '@shared/api/systems'
import { doneJobOf } from '@shared/history/done-work'
import { appliesTo, type Action } from '@shared/model/equipment'
import { own } from '@shared/model/fields'
import type { DoneJob } from '@shared/model/log'

/** Real work is not held to the set-up's actions, so a plain repair and replacement are always on offer. */
const PLAIN = (['repair', 'replace'] as const).map((kind): Action => ({
  kind,
  on: 'any',
  ageFactor: 1,
  cost: 0,
  time: 0,
}))

/** The jobs that a component can be given, the likeliest first. `logged` are those of the entry being corrected. */
export function jobChoices(
  { setup, condition }: SystemDetail,
  componentId: string,
  logged: readonly DoneJob[] = [],
): DoneJob[] {
  const isMeant = ({ id }: { id: string }): boolean => id === componentId
  const subsystem = setup.subsystems.find(({ components }) => components.some(isMeant))
  const failed = own(condition, componentId)?.failed ?? false
  const listed = (subsystem?.components.find(isMeant)?.actions ?? subsystem?.actions ?? []).toSorted(
    (a, b) => Number(appliesTo(b, failed)) - Number(appliesTo(a, failed)),
  )
  const fresh = [...listed, ...PLAIN].map((action) => doneJobOf(action, componentId))
  const all = [...logged.filter((job) => job.componentId === componentId), ...fresh]
  return all.filter((job, index) => all.findIndex(({ action }) => action === job.action) === index)
}
