// Which of a fleet's members take part, under what names, and whether one scenario can hold them all.
import type { FleetSummary } from '@shared/api/fleets'
import { AppError } from '@shared/errors'
import { whyTooLong } from '@shared/fleets/long-names'
import { MAX } from '@shared/model/limits'
import type { Store } from '../../store'
import { componentsIn } from '../systems/equipment'
import { distinctNames } from '../systems/names'

/** A dot between spaces parts a machine's name from its equipment's, so it cannot stand in one. */
export function takingPart(store: Store, fleetId: number): FleetSummary['machines'] {
  const active = store.fleets.members(fleetId).filter(({ archived }) => !archived)
  const names = distinctNames(active.map(({ name }) => name.replace(/ ·(?= |$)/g, ' -')))
  return active.map(({ id }, index) => ({ id, name: names[index] }))
}

/** A fleet is planned as one system, and may be as large as one. Call it in the transaction of a change, after that. */
export function expectPlannable(store: Store, fleetId: number): void {
  const fleet = store.fleets.get(fleetId).name
  const machines = takingPart(store, fleetId)
  const setups = machines.map(({ id }) => store.systems.get(id).setup)
  const sizes = {
    machines: setups.length,
    subsystems: setups.flatMap(({ subsystems }) => subsystems).length,
    components: setups.flatMap(componentsIn).length,
    tasks: setups.flatMap(({ tasks = [] }) => tasks).length,
  }
  const over = (Object.keys(sizes) as (keyof typeof sizes)[]).find((what) => sizes[what] > MAX[what])
  if (over)
    throw new AppError(
      'too-large',
      `The fleet “${fleet}” would have ${sizes[over]} ${over}; the limit is ${MAX[over]}.`,
    )
  for (const [index, { name }] of machines.entries()) {
    const cause = whyTooLong(name, setups[index])
    if (cause) throw new AppError('invalid', `In the fleet “${fleet}”, ${cause}`)
  }
}
