/** How many tasks there are of each length, longest first. */
export type Tasks = readonly (readonly [length: number, count: number])[]

export function withTask(tasks: Tasks, time: number): Tasks {
  if (time <= 0) return tasks
  let at = 0
  while (at < tasks.length && tasks[at][0] > time) at++
  return at < tasks.length && tasks[at][0] === time
    ? tasks.with(at, [time, tasks[at][1] + 1])
    : tasks.toSpliced(at, 0, [time, 1])
}

export const longestOf = (tasks: Tasks): number => (tasks.length > 0 ? tasks[0][0] : 0)

/** Each task of `a` has one of its own in `b` that is no shorter, so `a` packs wherever `b` does. */
export function packsWithin(a: Tasks, b: Tasks): boolean {
  let unmatched = 0
  for (let i = 0, j = 0; i < a.length; i++) {
    for (; j < b.length && b[j][0] >= a[i][0]; j++) unmatched += b[j][1]
    if ((unmatched -= a[i][1]) < 0) return false
  }
  return true
}
