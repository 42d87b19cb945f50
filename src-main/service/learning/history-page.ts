import type { HistoryFilter, HistoryRow } from '@shared/api/learning'
import { equipmentName } from '@shared/history/names'
import { itemsOf } from '@shared/history/order'
import { eachOutcome } from '@shared/history/outcomes'
import type { Entry, Logged } from '@shared/model/log'
import type { StoredSystem } from '../../store/queries/systems'

function isShown(entry: Entry, show: HistoryFilter['show']): boolean {
  if (show !== 'failures') return show === 'all' || show === entry.kind
  if (entry.kind === 'correction') return entry.changes.some(({ failed }) => failed)
  return entry.kind === 'mission' && entry.failures.length > 0
}

function wordsOf(entry: Entry, system: StoredSystem): string {
  const names = itemsOf(entry).map(({ componentId }) => equipmentName(system, componentId))
  const jobs = entry.kind === 'work' ? entry.jobs.flatMap(({ action, part = '' }) => [action, part]) : []
  return [entry.at, entry.note, ...names, ...jobs].join(' ').toLowerCase()
}

export function historyPage(
  system: StoredSystem,
  log: readonly Logged[],
  { show, search, offset, limit }: HistoryFilter & { offset: number; limit: number },
): { rows: HistoryRow[]; total: number; unfiltered: number } {
  const sought = search.toLowerCase().split(/\s+/).filter(Boolean)
  const isSought = (entry: Entry): boolean => {
    const words = wordsOf(entry, system)
    return sought.every((word) => words.includes(word))
  }
  const passing = log
    .filter((entry) => isShown(entry, show) && (sought.length === 0 || isSought(entry)))
    .reverse()

  const rows = new Map<number, HistoryRow>()
  for (const entry of passing.slice(offset, offset + limit))
    rows.set(entry.id, { entry: structuredClone(entry) })
  let number = 0
  eachOutcome(system.setup, log, ({ id }, stoppedBy) => {
    number++
    const row = rows.get(id)
    if (row) row.mission = { number, stoppedBy: stoppedBy.map(({ name }) => name) }
  })
  return { rows: [...rows.values()], total: passing.length, unfiltered: log.length }
}
