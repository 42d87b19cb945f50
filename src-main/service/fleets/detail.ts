import type { FleetDetail, FleetSummary } from '@shared/api/fleets'
import type { Member } from '@shared/api/systems'
import { lastMissionOf, workOfBreak } from '@shared/fleets/as-one-system'
import type { BreakSettings } from '@shared/model/system'
import type { Store } from '../../store'
import { partsFor, readDetail } from '../systems/detail'
import { openFleetOrder, presentFleetOrder } from './order'
import { takingPart } from './roll'

/** Hours left that were entered after work that has since been undone, or has become history, no longer hold. */
function breakInForce(settings: BreakSettings, machines: readonly Member[]): BreakSettings {
  const { hoursLeft, ...others } = settings
  return hoursLeft && workOfBreak(machines).some(({ id }) => hoursLeft.workBefore.includes(id))
    ? settings
    : others
}

export const readFleet = (store: Store, id: number): FleetDetail =>
  store.read(() => {
    const fleet = store.fleets.get(id)
    const members = store.fleets.members(id)
    const machines = takingPart(store, id).map(({ id, name }) => ({ ...readDetail(store, id), name }))
    const order = presentFleetOrder(store, id, lastMissionOf(machines))
    const holders = order?.orders.flatMap(({ systemId, state }) => (state === 'open' ? systemId : [])) ?? []
    return {
      ...fleet,
      break: breakInForce(fleet.break, machines),
      machines,
      archived: members.flatMap(({ archived, ...member }) => (archived ? member : [])),
      ...partsFor(store, holders, new Set(machines.flatMap(({ stock }) => Object.keys(stock)))),
      ...(order && { order }),
    }
  })

export function fleetSummary(store: Store, id: number): FleetSummary {
  const { name, description } = store.fleets.get(id)
  const openOrder = openFleetOrder(store, id)
  return {
    id,
    name,
    description,
    machines: takingPart(store, id),
    ...(openOrder && { openOrder }),
  }
}
