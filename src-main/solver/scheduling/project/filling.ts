// A first schedule for crews whose hours are nearly full, where a list would leave each person a last gap that nothing
// fits. The closings are booked back from the deadline. Then time runs forward, and whoever is free takes the most urgent
// work after which the rest of their hours can still be filled exactly.
import type { Instance } from './instance'
import { Profile } from './profile'

/** Fills are found by subset sums, over at most this many steps of the grid. */
export const MOST_STEPS = 400

/** By sum: whether some of these pieces, counted by length, add up to it. */
function subsetSums(counts: ReadonlyMap<number, number>, most: number): Uint8Array {
  const reached = new Uint8Array(most + 1).fill(1, 0, 1)
  const used = new Int32Array(most + 1)
  for (const [length, count] of counts) {
    used.fill(0)
    for (let sum = length; sum <= most; sum++) {
      if (reached[sum] || !reached[sum - length] || used[sum - length] >= count) continue
      reached[sum] = 1
      used[sum] = used[sum - length] + 1
    }
  }
  return reached
}

/** Books the closings, and gives each activity's tail with them there. Others' starts are left at -1. */
function bookClosings(
  instance: Instance,
  deadline: number,
  profiles: Profile[],
  starts: Float64Array,
  random: () => number,
): number[] {
  const { activities, successors } = instance
  const fromEnd = profiles.map(({ people, mostBookings }) => new Profile(people, mostBookings))
  const tails = activities.map(({ tail }) => tail)
  const readiness = activities.map(({ head }) => head * (1 + random()))
  for (const index of [...activities.keys()].sort(
    (a, b) => tails[a] - tails[b] || readiness[b] - readiness[a],
  )) {
    const { crew, people, length, isClosing } = activities[index]
    for (const other of successors[index])
      tails[index] = Math.max(tails[index], tails[other] + activities[other].length)
    if (!isClosing) continue
    const tail = (tails[index] = fromEnd[crew].earliest(tails[index], length, people))
    fromEnd[crew].book(tail, tail + length, people)
    starts[index] = Math.max(0, deadline - tail - length)
    profiles[crew].book(starts[index], starts[index] + length, people)
  }
  return tails
}

/** Starts that may break the order where work ends late, so they only serve as a list. For an instance on the grid. */
export function filledList(instance: Instance, deadline: number, random: () => number): Float64Array {
  const { activities, capacities, ofCrew } = instance
  const starts = new Float64Array(activities.length).fill(-1)
  const profiles = capacities.map((people, crew) => new Profile(people, ofCrew[crew].length))
  const tails = bookClosings(instance, deadline, profiles, starts, random)
  const urgency = activities.map(
    ({ people, length }, index) => tails[index] + length * (1 + (people - 1) * random()) + 2 * random(),
  )
  const queues = ofCrew.map((own) =>
    own.filter((index) => starts[index] < 0).sort((a, b) => urgency[b] - urgency[a]),
  )
  const ends = queues.map(
    (queue) => deadline - queue.reduce((least, index) => Math.min(least, tails[index]), deadline),
  )

  function startWork(crew: number, now: number): void {
    const [queue, profile] = [queues[crew], profiles[crew]]
    const canStart = (index: number): boolean => {
      const { predecessors, length, people } = activities[index]
      const isReady = predecessors.every(
        (other) => starts[other] >= 0 && starts[other] + activities[other].length <= now,
      )
      return isReady && profile.earliest(now, length, people) === now
    }
    while (profile.earliest(now, 1, 1) === now) {
      const first = queue.findIndex(canStart)
      if (first < 0) return
      const counts = new Map<number, number>()
      for (const index of queue)
        counts.set(activities[index].length, (counts.get(activities[index].length) ?? 0) + 1)
      const sums = subsetSums(counts, deadline)
      const fills = (index: number): boolean => {
        const { length, isStep } = activities[index]
        return (
          (isStep || now + length + tails[index] >= deadline || sums[ends[crew] - now - length] === 1) &&
          canStart(index)
        )
      }
      const [index] = queue.splice(Math.max(first, queue.findIndex(fills)), 1)
      starts[index] = now
      profile.book(now, now + activities[index].length, activities[index].people)
    }
  }
  for (let now = 0; now < deadline; now++) queues.forEach((_, crew) => startWork(crew, now))
  return starts.map((start) => (start < 0 ? deadline : start))
}
