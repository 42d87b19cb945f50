// Ties each task to what needs it: an option that needs the task cannot be taken with the task left undone.
import type { Sum } from '../../knapsack/problem'
import type { Project } from '../../scheduling/project/project'
import type { Constraint } from '../programme'

/** A row for each group and task bounds far better than one for each task, but the tree takes only so many rows. */
const MOST_PAIRS = 1000

export function needConstraints({ work }: Project, start: Int32Array): Constraint[] {
  const { groups, jobsOf, types, tasks } = work
  const columns: Float64Array[] = []
  const users = tasks.map((): Sum => ({ groups: [], columns: [] }))
  function tie(group: number, needsOf: (option: number) => readonly number[]): void {
    // A group's first task is counted in one column, its second in the next, and so on.
    const slots = new Map<number, Float64Array>()
    for (let option = start[group]; option < start[group + 1]; option++)
      for (const task of needsOf(option)) {
        if (tasks[task].due) continue
        const column = slots.get(task) ?? (columns[slots.size] ??= new Float64Array(start[start.length - 1]))
        slots.set(task, column)
        column[option] = 1
      }
    for (const [task, column] of slots) {
      users[task].groups.push(group)
      users[task].columns.push(column)
    }
  }
  for (const group of groups)
    tie(group, (option) => jobsOf[option]?.flatMap((type) => types[type].needs) ?? [])
  for (const { group, done, needs } of tasks) tie(group, (option) => (option === done ? needs : []))

  const inPairs = users.reduce((pairs, sum) => pairs + sum.groups.length, 0) <= MOST_PAIRS
  const undone = new Float64Array(start[start.length - 1])
  return tasks.flatMap(({ name, group, notDone }, task) => {
    if (notDone === undefined || users[task].groups.length === 0) return []
    const { groups: needing, columns: amounts } = users[task]
    const sums = inPairs
      ? needing.map((user, i) => ({ groups: [user], columns: [amounts[i]] }))
      : [users[task]]
    const most = (undone[notDone] = sums[0].groups.length)
    return sums.map((sum, i): Constraint => ({
      measure: {
        kind: 'sum',
        name: `need ${i + 1} of ${name}`,
        groups: [...sum.groups, group],
        columns: [...sum.columns, undone],
      },
      most,
    }))
  })
}
