// Shares one crew's tasks out among its people. Tasks come longest first.
import { roundDown, stepsIn, TICKS } from '../engine/grid'
import { below } from '../tolerance'

export interface Sharing {
  /** Who does each task, from 0. */
  person: number[]
  /** The busiest person's load. */
  longest: number
}

const QUICK_STEPS = 4_000
const THOROUGH_STEPS = 300_000
/** The search recurses once for each length of task that a person takes. */
const MOST_LENGTHS = 500

export function sharingOf(tasks: readonly number[], people: number, person: number[]): Sharing {
  const loads = new Array<number>(people).fill(0)
  tasks.forEach((task, i) => (loads[person[i]] += task))
  return { person, longest: Math.max(...loads) }
}

/** Each task in turn to whoever has least. */
function greedily(tasks: readonly number[], people: number): Sharing {
  const loads = new Array<number>(people).fill(0)
  const person = tasks.map((task) => {
    let idlest = 0
    for (let other = 1; other < people; other++) if (loads[other] < loads[idlest]) idlest = other
    loads[idlest] += task
    return idlest
  })
  return { person, longest: Math.max(...loads) }
}

/** Fills one person after another, wasting no more than the crew can spare. `none` is proved; `unknown` ran out of steps. */
function pack(
  tasks: readonly number[],
  people: number,
  capacity: number,
  steps: number,
): Sharing | 'none' | 'unknown' {
  const lengths = [...new Set(tasks)]
  if (lengths.length > MOST_LENGTHS) return 'unknown'
  const left = lengths.map((length) => tasks.lastIndexOf(length) - tasks.indexOf(length) + 1)
  const taken: { person: number; length: number; count: number }[] = []
  const hopeless = new Set<string>()
  const hair = capacity * 1e-13
  const sumFrom = (from: number): number =>
    lengths.reduce((sum, length, i) => (i < from ? sum : sum + length * left[i]), 0)

  /** `rest` is all that is left from length `i` on; `least` is how many of that length this person must take. */
  const fill = (
    person: number,
    i: number,
    room: number,
    rest: number,
    spare: number,
    least: number,
  ): boolean => {
    for (; i < lengths.length; rest -= lengths[i] * left[i], i++) {
      if (room - rest > spare + hair || --steps < 0) return false
      const had = left[i]
      for (let count = Math.min(had, Math.floor(room / lengths[i])); count > 0; count--) {
        left[i] = had - count
        taken.push({ person, length: i, count })
        if (fill(person, i + 1, room - count * lengths[i], rest - had * lengths[i], spare, 0)) return true
        taken.pop()
        left[i] = had
        if (steps < 0) return false
      }
      if (least > 0) return false
    }
    // A load with room for a task that is left is no better than the same load with it.
    const full = lengths.every((length, j) => left[j] === 0 || length > room)
    return full && room <= spare + hair && next(person + 1, spare - room)
  }

  const next = (person: number, spare: number): boolean => {
    const longest = left.findIndex((count) => count > 0)
    if (longest < 0) return true
    const key = `${person} ${left.join()}`
    if (person === people || hopeless.has(key)) return false
    steps -= lengths.length / 4
    // People are alike, so this one may as well take the longest task that is left.
    if (fill(person, longest, capacity, sumFrom(longest), spare, 1)) return true
    hopeless.add(key)
    return false
  }

  if (!next(0, people * capacity - sumFrom(0))) return steps < 0 ? 'unknown' : 'none'
  const person = taken
    .sort((a, b) => a.length - b.length)
    .flatMap((take) => new Array<number>(take.count).fill(take.person))
  return sharingOf(tasks, people, person)
}

/** The most even sharing that a short search finds; if that is over `limit`, a longer search tries to get within it. */
export function share(tasks: readonly number[], people: number, step: number, limit: number): Sharing {
  let best = greedily(tasks, people)
  if (tasks.length <= people) return best
  const even = tasks.reduce((sum, task) => sum + task, 0) / people
  const evenOnGrid = step > 0 ? ((stepsIn(below(even), step) + 1) * step) / TICKS : even
  let least = Math.max(tasks[0], tasks[people - 1] + tasks[people], evenOnGrid)
  if (least > limit) return best

  // Off the grid, a perfect split is too unlikely to be worth the first try.
  let capacity = step > 0 ? least * (1 + 1e-12) : below(best.longest)
  for (let tries = 0; tries < 40 && below(best.longest) >= least; tries++) {
    const packed = pack(tasks, people, roundDown(capacity, step), QUICK_STEPS)
    const wasJustUnder = capacity === below(best.longest)
    if (typeof packed !== 'string') best = packed
    else if (wasJustUnder || (packed === 'unknown' && step === 0)) break
    else least = capacity
    capacity =
      typeof packed === 'string'
        ? below(best.longest)
        : Math.min((least + best.longest) / 2, below(best.longest))
  }
  const packed = best.longest > limit ? pack(tasks, people, roundDown(limit, step), THOROUGH_STEPS) : 'none'
  return typeof packed === 'string' ? best : packed
}
