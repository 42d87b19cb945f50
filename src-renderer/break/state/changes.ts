// Everything that the Break screen does to a system, each in one call, and with its preview.
import { call } from '@renderer/core'
import { seen } from '@renderer/orders/acts'
import { answering } from '@renderer/ui/answering'
import type { SystemDetail } from '@shared/api/systems'
import { localNow } from '@shared/model/clock'
import { own } from '@shared/model/fields'
import { keysOf, withoutKeys } from '@shared/model/log'
import { startOfWork } from '@shared/orders/times'
import { idsIn, workWithout, type Planned, type WorkOrder } from '@shared/orders/work-order'
import { withSettings, type BreakEdit } from '@shared/planning/break-changes'
import type { SystemChange } from './pending-changes'

export const editBreak = (edit: BreakEdit): SystemChange => ({
  preview: (system) => ({ ...system, break: edit(system) }),
  async write(system) {
    const settings = edit(system)
    const { id, breakRevision: revision } = system
    return {
      ...system,
      break: settings,
      ...(await call('systems.setBreak', { id, revision, break: settings })),
    }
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
  write: ({ id }) =>
    call('log.setFailed', { systemId: id, componentId, failed, at: localNow(), mistake: true }),
})

/** As a new order, or as the next revision of `order`. */
export const issue = (planned: Planned, order?: WorkOrder): SystemChange => ({
  write(system) {
    const frozen = { ...planned, startsAt: startOfWork(system, localNow()) }
    return order
      ? call('orders.revise', { ...seen(order), ...frozen })
      : call('orders.issue', { systemId: system.id, ...frozen })
  },
})

export const tickOff = (order: WorkOrder, ids: string[], done: boolean): SystemChange => ({
  write: async (system) =>
    (await answering((asking) => call('orders.tick', { ...seen(order), ids, done, ...asking }))) ?? system,
})

/** Ticks openings that were made a while ago. Hours left that the user has entered allow for them already. */
export const tickOpened = (order: WorkOrder, ids: string[]): SystemChange => ({
  async write(before) {
    const system = await tickOff(order, ids, true).write(before)
    const { hoursLeft } = system.break
    if (!hoursLeft) return system
    const known = new Set(before.workThisBreak.map(({ id }) => id))
    const added = system.workThisBreak.flatMap(({ id }) => (known.has(id) ? [] : id))
    const workBefore = [...hoursLeft.workBefore, ...added]
    return editBreak(withSettings({ hoursLeft: { ...hoursLeft, workBefore } })).write(system)
  },
})

/** Takes one job, overhead or step of a task out of an entry of this break. */
export const undoWork = (entryId: number, id: string): SystemChange => ({
  async write(system): Promise<SystemDetail> {
    const work = system.workThisBreak.find((each) => each.id === entryId)
    if (!work) return system
    const rest = workWithout(work, new Set([id]))
    if (idsIn(rest).length === 0) return call('log.remove', keysOf(work))
    return (await call('log.update', { ...keysOf(work), entry: withoutKeys(rest) })).system
  },
})

/** Changes nothing, and is done once all before it are. */
export const catchUp: SystemChange = { write: async (system) => system }
