// A fleet's break is kept in shares: what is the workshop's with the fleet, and the rest with each machine.
import { isDeepStrictEqual } from 'node:util'
import type { FleetDetail } from '@shared/api/fleets'
import { usualCrews } from '@shared/fleets/as-one-system'
import { fleetShare, machineShares } from '@shared/fleets/joined-break'
import { lastMissionIn } from '@shared/history/order'
import type { Mission } from '@shared/model/log'
import { peopleIn } from '@shared/model/scenario'
import type { BreakSettings } from '@shared/model/system'
import { beginningOf } from '@shared/orders/work-order'
import type { Store } from '../../store'
import { changeBreak, forNextBreak, resized, startNewBreak } from '../systems/break'
import { readFleet } from './detail'

export function changeFleetBreak(store: Store, id: number, settings: BreakSettings): void {
  if (!isDeepStrictEqual(settings, store.fleets.get(id).break)) store.fleets.setBreak(id, settings)
}

/** The settings without what they ask of systems other than these. */
export function onlyFor(systemIds: readonly number[], settings: BreakSettings): BreakSettings {
  if (!settings.fleet) return settings
  const terms = Object.entries(settings.fleet.terms).filter(([id]) => systemIds.includes(Number(id)))
  return { ...settings, fleet: { ...settings.fleet, terms: Object.fromEntries(terms) } }
}

export function shareOutBreak(
  store: Store,
  { id, machines, archived }: FleetDetail,
  joined: BreakSettings,
): void {
  const members = [...machines, ...archived].map((member) => member.id)
  changeFleetBreak(store, id, onlyFor(members, fleetShare(joined)))
  machineShares(machines, joined).forEach((share, index) => changeBreak(store, machines[index], share))
}

/** Being held by hand ends with the break. What else the fleet asks of a machine carries over. */
function endOwnShare(store: Store, fleet: FleetDetail): void {
  const was = fleet.break
  const settings = forNextBreak(was, { crews: usualCrews(fleet) })
  const { needed = 0, terms = {} } = was.fleet ?? {}
  const lasting = Object.entries(terms).map(([systemId, { hold, ...asked }]) => [systemId, asked] as const)
  changeFleetBreak(store, fleet.id, { ...settings, fleet: { needed, terms: Object.fromEntries(lasting) } })
}

/** For when a shift has been logged. It ends the break of the machines that were held too. */
export function startFleetBreak(store: Store, id: number): void {
  const fleet = readFleet(store, id)
  endOwnShare(store, fleet)
  for (const machine of fleet.machines) startNewBreak(store, machine)
}

/**
 * Call it before a machine's mission is stored. Where missions are logged one by one, the first of a new shift ends the
 * fleet's break, unless it came before the work of the open order.
 */
export function beforeMissionIn(store: Store, id: number, { at, startedAt = at }: Mission): void {
  const ends = store.fleets.members(id).map((member) => lastMissionIn(store.log.all(member.id))?.at ?? '')
  if (ends.some((end) => end >= at || end > startedAt)) return
  const fleet = readFleet(store, id)
  if (fleet.order?.state !== 'open' || at > beginningOf(fleet.order)) endOwnShare(store, fleet)
}

/** Keeps the break in step with the fleet's usual crews. `fleet` is as it was before. */
export function followCrews(store: Store, fleet: FleetDetail, crews: FleetDetail['crews']): void {
  const [was, now] = [fleet, { ...fleet, crews }].map((each) => ({ crews: usualCrews(each) }))
  const settings = store.fleets.get(fleet.id).break
  const followed = Object.entries(settings.crews).map(([name, crew]) => [
    name,
    resized(crew, peopleIn(was, name), peopleIn(now, name)),
  ])
  changeFleetBreak(store, fleet.id, { ...settings, crews: Object.fromEntries(followed) })
}
