import type { Owner } from '@shared/api/scenarios'
import type { SystemDetail } from '@shared/api/systems'
import { AppError } from '@shared/errors'
import type { Scenario } from '@shared/model/scenario'

/** What a scenario is saved with: the system, or the fleet that is seen as one. */
export const ownerOf = ({ id, machines }: Pick<SystemDetail, 'id' | 'machines'>): Owner =>
  machines ? { fleetId: id } : { systemId: id }

/** A fleet's scenario could not be planned again for one system, nor the other way round. */
export function checkKind(scenario: Scenario, { machines }: Pick<SystemDetail, 'machines'>): void {
  if (!scenario.fleet === !machines) return
  const [is, isNot] = scenario.fleet ? ['a fleet', 'one system'] : ['one system', 'a fleet']
  throw new AppError(
    'invalid',
    `This file holds ${is}, not ${isNot}. Import it on the Systems screen instead.`,
  )
}
