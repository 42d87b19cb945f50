// A fleet order as it stands: its stored terms, with what has become of its work orders.
import type { FleetOrderSummary } from '@shared/api/fleets'
import { joinedWork } from '@shared/fleets/as-one-system'
import { machineIdOf } from '@shared/fleets/ids'
import { byPosition } from '@shared/history/order'
import { laterOf } from '@shared/model/clock'
import type { Logged } from '@shared/model/log'
import { itemsToDo, type FleetOrder, type OrderItem } from '@shared/orders/work-order'
import type { Store } from '../../store'
import { stateOf } from '../orders/fleet-link'
import { hasPassed, progressOf, readOrder } from '../orders/read'

export function readFleetOrder(
  store: Store,
  number: number,
  revision?: number,
): FleetOrder & { revisions: number } {
  const { fleetId, findings } = store.fleetOrders.head(number)
  const latest = store.fleetOrders.terms(number)
  const { issued, ...terms } = revision === undefined ? latest : store.fleetOrders.terms(number, revision)
  const planned = store.fleetOrders.planned(number, terms.revision)
  const nameOf = (systemId: number): string =>
    planned.scenario.fleet?.machines[terms.machineIds.indexOf(systemId)]?.name ??
    store.systems.get(systemId).setup.name
  const orders = store.orders.under(number).map((head) => readOrder(store, head))
  const state = stateOf(orders)
  const work = orders
    .flatMap(({ systemId: id, work }) => work.map((entry) => joinedWork({ id, name: nameOf(id) }, entry)))
    .sort(byPosition)

  // What a machine had yet to do is no longer asked for once its order has ended, or has left the fleet with it.
  const asking = new Set(
    orders.flatMap((each) => (state !== 'open' || each.state === 'open' ? each.systemId : [])),
  )
  const dropped = new Set<OrderItem>(
    itemsToDo({ ...terms, work }).filter(({ id }) => !asking.has(machineIdOf(id))),
  )
  const leftOut = [...new Set([...dropped].map(({ id }) => machineIdOf(id)))].map(nameOf)
  const ends = orders.flatMap((each) => (state !== 'open' && each.state === state && each.endedAt) || [])

  return {
    number,
    systemId: fleetId,
    state,
    ...(ends.length > 0 && { endedAt: ends.reduce(laterOf) }),
    findings,
    ...terms,
    items: terms.items.filter((item) => !dropped.has(item)),
    ...planned,
    work,
    plannedIn: orders.at(0)?.plannedIn,
    orders: orders.flatMap(({ number, systemId, state, revision: last }) => {
      const wasClosedEarlier = terms.revision === latest.revision && state === 'closed'
      const revision = issued.find((each) => each.number === number)?.revision ?? (wasClosedEarlier && last)
      return revision ? { number, systemId, state, revision, name: nameOf(systemId) } : []
    }),
    ...(leftOut.length > 0 && { leftOut }),
    revisions: latest.revision,
  }
}

export const openFleetOrder = (store: Store, fleetId: number): number | undefined =>
  store.fleetOrders.latest(fleetId, 'open')

/** The open one, or else the last one closed, until a mission starts the next break. */
export function presentFleetOrder(
  store: Store,
  fleetId: number,
  lastMission?: Logged,
): FleetOrder | undefined {
  const number = openFleetOrder(store, fleetId) ?? store.fleetOrders.latest(fleetId, 'closed')
  if (number === undefined) return undefined
  const { revisions, ...order } = readFleetOrder(store, number)
  return order.state !== 'open' && hasPassed(order, lastMission) ? undefined : order
}

export const listFleetOrders = (store: Store, fleetId: number): FleetOrderSummary[] =>
  store.fleetOrders.numbers(fleetId).map((number) => {
    const order = readFleetOrder(store, number)
    const { state, endedAt, findings, orders } = order
    return { number, state, endedAt, findings, orders, ...progressOf(order) }
  })
