// When hours add up but jobs do not pack, there is nearly always a simple reason, such as "nobody can do two of these
// long jobs". Such a reason is a weight for each length of task, with a most that one person can carry (a dual feasible
// function). It holds for every plan, so it joins the limits and the engine tries again.

export interface Cut {
  weigh(task: number): number
  perPerson: number
}

const MOST_TASKS = 300
const FINEST_SHARE = 12

/** A task shorter than `small` counts for nothing, and one that leaves room only for such counts as the whole capacity. */
function ignoringSmall(capacity: number, small: number): Cut {
  return {
    weigh: (task) => (task > capacity - small ? capacity : task < small ? 0 : task),
    perPerson: capacity,
  }
}

/** Counts the (k + 1)ths of the capacity that a task more than fills. One person's come to k at most. */
function inShares({ weigh, perPerson }: Cut, k: number): Cut {
  return {
    weigh: (task) => Math.max(0, Math.ceil(((k + 1) * weigh(task)) / (perPerson * (1 + 1e-14))) - 1),
    perPerson: k,
  }
}

/** The cut that these tasks break by most, if they break one. */
export function cutAgainst(tasks: readonly number[], people: number, capacity: number): Cut | undefined {
  if (tasks.length > MOST_TASKS) return undefined
  let best: Cut | undefined
  let worst = 1 + 1e-9
  for (const small of new Set([0, ...tasks.filter((task) => task <= capacity / 2)])) {
    const plain = ignoringSmall(capacity, small)
    for (let k = 0; k <= FINEST_SHARE; k++) {
      const cut = k === 0 ? plain : inShares(plain, k)
      const load = tasks.reduce((sum, task) => sum + cut.weigh(task), 0) / (people * cut.perPerson)
      if (load <= worst) continue
      worst = load
      best = cut
    }
  }
  return best
}
