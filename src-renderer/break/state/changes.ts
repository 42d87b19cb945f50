// Everything that the Break screen does to a system, each with its preview.
import { call } from '@renderer/core'
import { timeForNewEntry } from '@renderer/history/use-entry-form'
import type { SystemDetail } from '@shared/api/systems'
import { own } from '@shared/model/fields'
import type { BreakEdit } from '@shared/planning/break-changes'
import { idsIn, planInHand, takeInHand, workFor, workWithout, type Planned } from '@shared/planning/in-hand'
import type { PlacedTask } from '@shared/planning/jobs'
import { useSystemStore } from '@renderer/stores/system'
import type { SystemChange } from './pending-changes'

async function writeBreak(system: SystemDetail, edit: BreakEdit): Promise<SystemDetail> {
  const settings = edit(system)
  const { id, breakRevision: revision } = system
  return {
    ...system,
    break: settings,
    ...(await call('systems.setBreak', { id, revision, break: settings })),
  }
}

export const editBreak = (edit: BreakEdit): SystemChange => ({
  preview: (system) => ({ ...system, break: edit(system) }),
  write: (system) => writeBreak(system, edit),
})

function withFailed(system: SystemDetail, ids: string[], failed: boolean): SystemDetail {
  const changed = ids.map((id) => [id, { age: own(system.condition, id)?.age ?? 0, failed }])
  return { ...system, condition: { ...system.condition, ...Object.fromEntries(changed) } }
}

export const setFailed = (componentId: string, failed: boolean): SystemChange => ({
  preview: (system) => withFailed(system, [componentId], failed),
  write: (system) =>
    call('log.setFailed', { systemId: system.id, componentId, failed, at: timeForNewEntry(system) }),
})

export const setStock = (part: string, quantity: number): SystemChange => ({
  async write(system) {
    await call('stock.set', { name: part, quantity, was: own(system.stock, part) })
    return { ...system, stock: { ...system.stock, [part]: quantity } }
  },
})

let lastPreviewId = 0

/** Logs these tasks as one entry, and keeps their plan in hand. `logged` hears the ids of what was done. */
export function markDone(
  planned: Planned,
  tasks: PlacedTask[],
  logged?: (ids: string[]) => void,
): SystemChange {
  const id = --lastPreviewId
  const inHand: BreakEdit = (system) => takeInHand(system, planned)
  return {
    preview(before) {
      const system = planInHand(before) ? before : { ...before, break: inHand(before) }
      const work = { ...workFor(system, planned, tasks, timeForNewEntry(system)), id, revision: 0 }
      const mended = withFailed(
        system,
        work.jobs.map(({ componentId }) => componentId),
        false,
      )
      return { ...mended, workThisBreak: [...system.workThisBreak, work] }
    },
    async write(before) {
      const entry = workFor(before, planned, tasks, timeForNewEntry(before))
      if (idsIn(entry).length === 0) return before
      // A plan in hand counts for nothing until some of it is logged, so a failure between the two leaves no trace.
      if (!planInHand(before)) useSystemStore().accept(await writeBreak(before, inHand))
      const { system } = await call('log.add', { systemId: before.id, entry })
      logged?.(idsIn(entry))
      return system
    },
  }
}

/** Takes jobs and overheads out of the entry `entryId`, or else out of the latest that holds each. */
export const undoWork = (ids: string[], entryId?: number): SystemChange => ({
  async write(before) {
    let system = before
    const left = new Set(ids)
    for (const work of before.workThisBreak.toReversed()) {
      if ((entryId ?? work.id) !== work.id || !idsIn(work).some((id) => left.has(id))) continue
      const { id, revision } = work
      const entry = workWithout(work, left)
      // Overhead that came with the last job goes with it.
      const emptied = entry.jobs.length === 0 && (work.jobs.length > 0 || entry.overheads.length === 0)
      system = emptied
        ? await call('log.remove', { id, revision })
        : (await call('log.update', { id, revision, entry })).system
      for (const undone of idsIn(work)) left.delete(undone)
    }
    return system
  },
})
