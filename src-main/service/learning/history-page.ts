import type { HistoryFilter, HistoryPage, HistoryRow } from '@shared/api/learning'
import { stepName } from '@shared/history/done-work'
import { eachMissionsHours } from '@shared/history/hours'
import { equipmentName } from '@shared/history/names'
import { itemsOf } from '@shared/history/order'
import { eachOutcome, failuresListed } from '@shared/history/outcomes'
import { unitName, unitsAlike, unitsIn } from '@shared/history/running-units'
import { partsTakenBy } from '@shared/model/equipment'
import type { Entry, Logged, Work } from '@shared/model/log'
import { DEFAULT_SETTINGS } from '@shared/model/settings'
import { nearlyEqual } from '@shared/model/tolerance'
import { orderTitle } from '@shared/orders/work-order'
import { createFormat } from '@shared/text/format'
import type { StoredSystem } from '../../store/queries/systems'

const isShown = (entry: Entry, show: HistoryFilter['show']): boolean =>
  show === 'failures' ? failuresListed(entry).length > 0 : show === 'all' || show === entry.kind

const wordsOfWork = ({ jobs, tasks = [] }: Work): string[] => [
  ...jobs.flatMap((job) => [job.action, ...partsTakenBy(job).map(([part]) => part), job.by ?? '']),
  ...tasks.flatMap((step) => [stepName(step), step.by ?? '']),
]

function wordsOf(entry: Entry, system: StoredSystem, date: string): string {
  const names = itemsOf(entry).map(({ componentId }) => equipmentName(system, componentId))
  const jobs = entry.kind === 'work' ? wordsOfWork(entry) : []
  const order = entry.kind === 'work' && entry.order ? orderTitle({ number: entry.order }) : ''
  return [entry.at, date, entry.note, order, ...names, ...jobs].join(' ').toLowerCase()
}

function addRuns(system: StoredSystem, log: readonly Logged[], rows: Map<number, HistoryRow>): void {
  const hasRuns = (entry: Entry): boolean => entry.kind === 'mission' && !!(entry.layout ?? entry.ran)
  if (![...rows.values()].some(({ entry }) => hasRuns(entry))) return
  eachMissionsHours(system.setup, log, (mission, hoursOf) => {
    const shown = rows.get(mission.id)?.mission
    if (!shown || !hasRuns(mission)) return
    const units = mission.layout?.stages.flatMap(unitsIn) ?? []
    const placed = new Set(units.flatMap(({ ids }) => ids))
    for (const { componentId } of mission.ran ?? [])
      if (!placed.has(componentId)) units.push({ ids: [componentId] })
    shown.runs = unitsAlike(units, (id) => hoursOf(id)?.ran)
      .map((unit) => ({ name: unitName(system, unit), hours: hoursOf(unit.ids[0])?.ran ?? 0 }))
      .filter(({ hours }) => !nearlyEqual(hours, mission.length))
  })
}

export function historyPage(
  system: StoredSystem,
  log: readonly Logged[],
  { show, search, locale, offset, limit }: HistoryFilter & { offset: number; limit: number },
): HistoryPage {
  const sought = search.toLowerCase().split(/\s+/).filter(Boolean)
  const format = createFormat({ ...DEFAULT_SETTINGS, locale })
  const isSought = (entry: Entry): boolean => {
    const words = wordsOf(entry, system, format.date(entry.at))
    return sought.every((word) => words.includes(word))
  }
  const passing = log
    .filter((entry) => isShown(entry, show) && (sought.length === 0 || isSought(entry)))
    .reverse()

  const rows = new Map<number, HistoryRow>()
  for (const entry of structuredClone(passing.slice(offset, offset + limit))) rows.set(entry.id, { entry })
  let number = 0
  eachOutcome(system.setup, log, ({ id }, stoppedBy) => {
    number++
    const row = rows.get(id)
    if (row) row.mission = { number, stoppedBy }
  })
  addRuns(system, log, rows)
  return { rows: [...rows.values()], total: passing.length, unfiltered: log.length }
}
