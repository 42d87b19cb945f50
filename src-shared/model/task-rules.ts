import type { Path, Report } from './report'

export interface TaskLike {
  name: string
  needs: string[]
}

export function checkNeeds(
  needs: readonly string[] | undefined,
  known: ReadonlySet<string>,
  path: Path,
  report: Report,
): void {
  needs?.forEach((needed, index) => {
    if (known.has(needed)) return
    const like = [...known].find((name) => name.trim().toLowerCase() === needed.trim().toLowerCase())
    const remedy = like === undefined ? 'add it to the tasks, or take it out here' : `did you mean "${like}"?`
    report([...path, 'needs', index], `unknown task "${needed}": ${remedy}`)
  })
}

/** The indices of the tasks in some circle of needs, each needing the next. */
function circleIn(tasks: readonly TaskLike[]): number[] | undefined {
  const indices = new Map(tasks.map(({ name }, index) => [name, index]))
  const clear = new Set<number>()
  const trail = new Set<number>()
  function follow(index: number | undefined): number[] | undefined {
    if (index === undefined || clear.has(index)) return undefined
    if (trail.has(index)) return [...trail].slice([...trail].indexOf(index))
    trail.add(index)
    for (const needed of tasks[index].needs) {
      const circle = follow(indices.get(needed))
      if (circle) return circle
    }
    trail.delete(index)
    clear.add(index)
    return undefined
  }
  for (const index of tasks.keys()) {
    const circle = follow(index)
    if (circle) return circle
  }
  return undefined
}

/** Gives the tasks' names. */
export function checkTasks(tasks: readonly TaskLike[], report: Report): Set<string> {
  const known = new Set<string>()
  tasks.forEach(({ name }, index) =>
    known.has(name) ? report(['tasks', index, 'name'], `two tasks are called "${name}"`) : known.add(name),
  )
  tasks.forEach(({ needs }, index) => checkNeeds(needs, known, ['tasks', index], report))
  const circle = circleIn(tasks)
  if (circle) {
    const [first, ...rest] = [...circle, circle[0]].map((index) => `"${tasks[index].name}"`)
    const cause =
      circle.length === 1
        ? `${first} needs itself: take that need out`
        : `these go in a circle: ${first} needs ${rest.join(', which needs ')}. Take one of those needs out`
    report(['tasks', circle[0], 'needs'], cause)
  }
  return known
}
