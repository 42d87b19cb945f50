// What really happened at a plant, hour by hour. It shares no code with the product's reading of a log.
import type { Random } from '../support/random'

export const IDS = ['a', 'b', 'x', 'y']

export interface Run {
  start: number
  end: number
}

export interface Happening {
  id: string
  hour: number
  what: 'failure' | 'repair' | 'replace'
  /** The mission that it happened in, if it did. */
  run?: Run
}

/** Half past, since an import takes midnight for a day with no time. */
const HOUR_0 = Date.UTC(2026, 2, 1, 0, 30)

export const timeOf = (hour: number) => new Date(HOUR_0 + hour * 3_600_000).toISOString().slice(0, 16)
export const hourOf = (time: string) => (Date.parse(`${time}Z`) - HOUR_0) / 3_600_000

export const AGE_FACTOR = 0.5

export function trueStory(random: Random) {
  const runs: Run[] = []
  for (
    let count = random.int(2, 5), start = 10;
    runs.length < count;
    start = runs.at(-1)!.end + random.int(6, 30)
  )
    runs.push({ start, end: start + random.int(20, 100) })
  const now = runs.at(-1)!.end + 40

  const happenings: Happening[] = []
  const truth = Object.fromEntries(IDS.map((id) => [id, { failed: false, age: 0, failures: 0 }]))
  for (const id of IDS) {
    const state = truth[id]
    for (let hour = 1; hour < now - 2; hour++) {
      if (!state.failed && runs.some(({ start, end }) => start < hour && hour <= end)) state.age++
      const run = runs.find(({ start, end }) => start < hour && hour <= end)
      const isBeforeRun = runs.some(({ start }) => start === hour)
      // A mission's dialog can tell a failure from one job in that mission, not from several.
      const hasHadJob =
        run && happenings.some((each) => each.id === id && each.run === run && each.what !== 'failure')
      if (!state.failed && !isBeforeRun && random.chance(run ? 0.012 : 0.003)) {
        happenings.push({ id, hour, what: 'failure', run })
        state.failed = true
        state.failures++
      } else if (!hasHadJob && random.chance(state.failed ? (run ? 0.02 : 0.1) : 0.003)) {
        const what = random.pick(['repair', 'replace'] as const)
        happenings.push({ id, hour, what, run })
        Object.assign(state, { failed: false, age: what === 'replace' ? 0 : state.age * AGE_FACTOR })
      }
    }
  }
  return { runs, happenings, truth, now }
}
