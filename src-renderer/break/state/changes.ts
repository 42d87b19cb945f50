// Everything that the Break screen does to a system or a fleet, each in one call, and with its preview.
import { call } from '@renderer/core'
import { seen } from '@renderer/orders/acts'
import { seenAsSystem, type Detail } from '@renderer/stores/system'
import { answering } from '@renderer/ui/answering'
import type { SystemDetail } from '@shared/api/systems'
import { machineIdOf, ownId } from '@shared/fleets/ids'
import { localNow } from '@shared/model/clock'
import { own } from '@shared/model/fields'
import { keysOf, withoutKeys } from '@shared/model/log'
import { startOfWork } from '@shared/orders/times'
import { idsIn, workWithout, type Planned, type WorkOrder } from '@shared/orders/work-order'
import { withSettings, type BreakEdit } from '@shared/planning/break-changes'
import type { SystemChange } from './pending-changes'

/** After a call that answered with one of a fleet's machines, the whole fleet is read again. */
const wholeOf = async (
  { id, machines }: SystemDetail,
  changed?: SystemDetail,
): Promise<Detail | undefined> => (machines ? call('fleets.get', { id }) : changed)

export const editBreak = (edit: BreakEdit): SystemChange => ({
  preview: (system) => ({ ...system, break: edit(system) }),
  async write(system) {
    const input = { id: system.id, revision: system.breakRevision, break: edit(system) }
    if (system.machines) return call('fleets.setBreak', input)
    return { ...system, break: input.break, ...(await call('systems.setBreak', input)) }
  },
})

/** A component that is set to working here never failed: a repair is logged as work. */
export const setFailed = (componentId: string, failed: boolean): SystemChange => ({
  preview: (system) => ({
    ...system,
    condition: {
      ...system.condition,
      [componentId]: { age: own(system.condition, componentId)?.age ?? 0, failed },
    },
  }),
  write({ id, machines }) {
    const tap = { componentId, failed, at: localNow(), mistake: true }
    return machines
      ? call('fleets.setFailed', { id, ...tap })
      : call('log.setFailed', { systemId: id, ...tap })
  },
})

/** For the system itself, or for machines of the fleet. */
export const setFailureCosts = (costs: { systemId: number; cost: number | undefined }[]): SystemChange => ({
  async write(system) {
    let changed: SystemDetail | undefined
    for (const { systemId: id, cost } of costs) {
      // Each is read afresh, since a change to one machine reaches the others of its type.
      const { revision, setup } = await call('systems.get', { id })
      if (setup.failureCost !== cost)
        changed = await call('systems.update', { id, revision, setup: { ...setup, failureCost: cost } })
    }
    return wholeOf(system, changed)
  },
})

/** As a new order, or as the next revision of `order`. */
export const issue = (planned: Planned, order?: WorkOrder): SystemChange => ({
  write(system) {
    const { id, machines } = system
    const frozen = { ...planned, startsAt: startOfWork(system, localNow()) }
    if (order) return call(machines ? 'fleets.revise' : 'orders.revise', { ...seen(order), ...frozen })
    return machines
      ? call('fleets.issue', { id, ...frozen })
      : call('orders.issue', { systemId: id, ...frozen })
  },
})

export const tickOff = (order: WorkOrder, ids: string[], done: boolean): SystemChange => ({
  write: ({ machines }) =>
    answering<Detail>((asking) =>
      call(machines ? 'fleets.tick' : 'orders.tick', { ...seen(order), ids, done, ...asking }),
    ),
})

/** Ticks openings that were made a while ago. Hours left that the user has entered allow for them already. */
export const tickOpened = (order: WorkOrder, ids: string[]): SystemChange => ({
  async write(before) {
    const ticked = await tickOff(order, ids, true).write(before)
    const system = ticked && seenAsSystem(ticked)
    const hoursLeft = system?.break.hoursLeft
    if (!hoursLeft) return ticked
    const known = new Set(before.workThisBreak.map(({ id }) => id))
    const added = system.workThisBreak.flatMap(({ id }) => (known.has(id) ? [] : id))
    const workBefore = [...hoursLeft.workBefore, ...added]
    return editBreak(withSettings({ hoursLeft: { ...hoursLeft, workBefore } })).write(system)
  },
})

async function takeOut(owner: SystemDetail, entryId: number, id: string): Promise<SystemDetail | undefined> {
  const work = owner.workThisBreak.find((each) => each.id === entryId)
  if (!work) return undefined
  const rest = workWithout(work, new Set([id]))
  if (idsIn(rest).length === 0) return call('log.remove', keysOf(work))
  return (await call('log.update', { ...keysOf(work), entry: withoutKeys(rest) })).system
}

/** Takes one job, overhead or step of a task out of an entry of this break. */
export const undoWork = (entryId: number, id: string): SystemChange => ({
  async write(system) {
    const machine = system.machines?.find((each) => each.id === machineIdOf(id))
    return wholeOf(system, await takeOut(machine ?? system, entryId, machine ? ownId(machine, id) : id))
  },
})

/** Changes nothing, and is done once all before it are. */
export const catchUp: SystemChange = { write: async () => undefined }
