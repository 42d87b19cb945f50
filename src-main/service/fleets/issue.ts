// Freezes a fleet's plan as a fleet order, or as its next revision, with a work order for each machine that has work.
import type { FleetDetail } from '@shared/api/fleets'
import type { Member } from '@shared/api/systems'
import { AppError } from '@shared/errors'
import { asOneSystem } from '@shared/fleets/as-one-system'
import { fitsFleet, machinePlan, machineScenario, type FleetScenario } from '@shared/fleets/joining'
import type { Planned } from '@shared/orders/work-order'
import { activitiesOf } from '@shared/schedule/activities'
import { inWords } from '@shared/text/lists'
import type { Store } from '../../store'
import { cancelOrder } from '../orders/ending'
import { addRevision, claimWork, expectPresent, termsFor, type Issue } from '../orders/issue'
import { changeFleetBreak } from './break'

interface Share extends Planned {
  machine: Member
  hasWork: boolean
}

function sharesOf({ machines }: FleetDetail, { scenario, plan }: Planned): Share[] {
  if (!fitsFleet(plan, machines, scenario))
    throw new AppError('invalid', 'The plan is not one for this fleet.')
  return machines.map((machine, index) => {
    const share = machinePlan(scenario as FleetScenario, plan, index)
    return {
      machine,
      scenario: machineScenario(scenario as FleetScenario, index),
      // The order of a machine that is now held may stay open for what was done. It says what the machine is good for.
      plan: plan.fleet?.machines[index].sent ? share : { ...share, reliability: share.before },
      hasWork: activitiesOf(share).length > 0,
    }
  })
}

/** A machine cannot be in two open orders. */
function expectNoOtherOrders(shares: readonly Share[], number: number): void {
  const busy = shares.flatMap(({ machine: { name, order }, hasWork }) =>
    hasWork && order?.state === 'open' && order.fleetOrder?.number !== number
      ? `${name} is still under work order ${order.number}`
      : [],
  )
  if (busy.length > 0)
    throw new AppError(
      'conflict',
      `${inWords(busy)}, and a machine cannot be in two open orders. Nothing was issued: ` +
        (busy.length === 1
          ? 'close that order out, cancel it, or hold the machine.'
          : 'close those orders out, cancel them, or hold the machines.'),
    )
}

/** Answers with the machine's work order, unless it needs none. */
function issueShare(
  store: Store,
  fleetOrder: number,
  { machine, hasWork, ...planned }: Share,
  startsAt: string,
): { number: number; revision: number } | undefined {
  const { order } = machine
  const open = order?.state === 'open' && order.fleetOrder?.number === fleetOrder ? order : undefined
  if (!hasWork && !open?.work.length) {
    if (open) cancelOrder(store, open)
    return undefined
  }
  if (open) claimWork(store, open)
  const issued = open
    ? { number: open.number, revision: open.revision + 1 }
    : { number: store.orders.add(machine.id, fleetOrder), revision: 1 }
  addRevision(store, machine, issued, { ...planned, startsAt })
  if (!open) store.orders.queueLast(machine.id)
  return issued
}

/** Call it inside a transaction, with the fleet as it is stored now. */
export function addFleetRevision(
  store: Store,
  fleet: FleetDetail,
  { number, revision }: { number: number; revision: number },
  { startsAt, ...planned }: Issue,
): void {
  if (fleet.machines.length === 0) throw new AppError('invalid', `${fleet.name} has no machines.`)
  const system = asOneSystem(fleet)
  expectPresent(system, planned)
  const shares = sharesOf(fleet, planned)
  expectNoOtherOrders(shares, number)
  if (revision === 1 && !shares.some(({ hasWork }) => hasWork))
    throw new AppError('invalid', 'The plan has no work, so there is nothing to issue.')

  const issued = shares.flatMap((share) => issueShare(store, number, share, startsAt) ?? [])
  const machineIds = fleet.machines.map(({ id }) => id)
  const terms = termsFor(store, system, revision, { ...planned, startsAt })
  store.fleetOrders.addRevision(number, { ...terms, machineIds, issued }, planned)
  const { startsAt: takenOver, ...settings } = fleet.break
  changeFleetBreak(store, fleet.id, settings)
}
