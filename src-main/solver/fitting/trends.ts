import { chanceInCondition } from '@shared/history/chance'
import { eachOutcome, failureCounts, subsystemsOf } from '@shared/history/outcomes'
import type { Spend, Stretch, Trends } from '@shared/model/trends'
import type { Control } from '../control'
import { stopIfAsked, type History } from './records'
import { sumOf } from './sample'

const MISSION_STRETCHES = 12
/** A share of fewer missions than this is mostly noise. */
const FEWEST_MISSIONS = 5
const BREAK_STRETCHES = 30

/** Even runs of `items`, each with its sums. */
function stretchesOf<Item extends { at: string }, Sums>(
  items: Item[],
  most: number,
  sums: (run: Item[]) => Sums,
): (Stretch & Sums)[] {
  const count = Math.min(items.length, most)
  const start = (index: number): number => Math.round((index * items.length) / count)
  return Array.from({ length: count }, (_, index) => {
    const run = items.slice(start(index), start(index + 1))
    return { count: run.length, from: run[0].at, to: run[run.length - 1].at, ...sums(run) }
  })
}

function successOf({ setup, log }: History, control: Control): Trends['success'] {
  const missions: { at: string; finished: number; predicted: number }[] = []
  eachOutcome(setup, log, ({ at, length, predicted, duty }, stoppedBy, before) => {
    stopIfAsked(control)
    const finished = Number(stoppedBy.length === 0)
    missions.push({ at, finished, predicted: predicted ?? chanceInCondition(setup, before, length, duty) })
  })
  const most = Math.min(MISSION_STRETCHES, Math.max(1, Math.floor(missions.length / FEWEST_MISSIONS)))
  return stretchesOf(missions, most, (run) => ({
    finished: sumOf(run, ({ finished }) => finished),
    predicted: sumOf(run, ({ predicted }) => predicted),
  }))
}

function failuresOf({ setup, log }: History): Trends['failures'] {
  const subsystemOf = subsystemsOf(setup)
  const counts = new Map<string, number>()
  for (const [id, count] of failureCounts(setup, log)) {
    const name = subsystemOf.get(id)?.name
    if (name !== undefined) counts.set(name, (counts.get(name) ?? 0) + count)
  }
  return Array.from(counts, ([subsystem, count]) => ({ subsystem, count })).sort((a, b) => b.count - a.count)
}

/** A break runs from one mission to the next. The present one counts once it has work. */
function spendOf({ log }: History): Trends['spend'] {
  const breaks: (Spend & { at: string })[] = []
  const startBreak = (at: string): number => breaks.push({ at, repair: 0, replace: 0, overhead: 0, tasks: 0 })
  for (const entry of log) {
    if (entry.kind === 'mission' || (entry.kind === 'work' && breaks.length === 0)) startBreak(entry.at)
    if (entry.kind !== 'work') continue
    const spend = breaks[breaks.length - 1]
    for (const { kind, cost } of entry.jobs) spend[kind] += cost
    spend.overhead += sumOf(entry.overheads, ({ cost }) => cost)
    spend.tasks += sumOf(entry.tasks ?? [], ({ cost }) => cost)
  }
  if (log.findLast(({ kind }) => kind !== 'correction')?.kind === 'mission') breaks.pop()
  return stretchesOf(breaks, BREAK_STRETCHES, (run) => ({
    repair: sumOf(run, ({ repair }) => repair),
    replace: sumOf(run, ({ replace }) => replace),
    overhead: sumOf(run, ({ overhead }) => overhead),
    tasks: sumOf(run, ({ tasks }) => tasks),
  }))
}

export const trendsOf = (history: History, control: Control): Trends => ({
  success: successOf(history, control),
  failures: failuresOf(history),
  spend: spendOf(history),
})
