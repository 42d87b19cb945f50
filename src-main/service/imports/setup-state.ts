// A set-up's ages and failures are the state before the first entry. But one that was typed or imported today, and is
// then given its past, holds the state after the last.
import { conditionOf } from '@shared/history/condition'
import type { Entry } from '@shared/model/log'
import type { Setup, TaskSetup } from '@shared/model/system'
import { KIND } from '../../exchange/tables/log/fields'
import type { Table } from '../../exchange/tables/reader/table'
import { componentsIn, mapComponents } from '../systems/equipment'

const NOTE = 'The state that the set-up gave when the log was imported.'

function ask(table: Table, what: string): void {
  table.questions.push({
    text: `The set-up has ${what}. When was that their state?`,
    answers: [
      { label: 'Now, after this log', choice: { setupState: 'after' } },
      { label: 'Before this log began', choice: { setupState: 'before' } },
    ],
  })
}

/** What the set-up must say of a task that was done so many running hours before the end of these entries. */
function lastDoneBefore(entries: Entry[], hoursAgo: number): TaskSetup['lastDone'] {
  let left = hoursAgo
  for (const entry of entries.toReversed()) {
    if (entry.kind !== 'mission') continue
    // Within the log it is dated to the break before, which makes it due early and never late.
    if (left <= 0) return { at: entry.at }
    left -= entry.length
  }
  return { hoursAgo: Math.max(0, left) }
}

/** For a system's first log. Where the set-up is to be wound back: that set-up, and the entry that ends at its old state. */
export function windBack(
  table: Table,
  setup: Setup,
  entries: Entry[],
): { setup: Setup; closing: Entry[] } | undefined {
  const running = entries.reduce((sum, entry) => sum + (entry.kind === 'mission' ? entry.length : 0), 0)
  const present = componentsIn(setup)
  // A day of last doing settles by itself which missions count.
  const isByHoursAlone = ({ lastDone }: TaskSetup): boolean =>
    lastDone?.hoursAgo !== undefined && !lastDone.at
  const hasWear = present.some(({ failed, age }) => failed || age > 0)
  if (running === 0 || !(hasWear || setup.tasks?.some(isByHoursAlone))) return undefined
  // A table that says each row's kind is our own export, which goes with the set-up as it was.
  const chosen = table.choices.setupState ?? (table.has(KIND) ? 'before' : undefined)
  if (chosen) table.used.setupState = chosen
  else ask(table, hasWear ? 'ages or failed components' : 'tasks with hours run since they were done')
  if (chosen !== 'after') return undefined

  const earlier = mapComponents(setup, (each) => ({
    ...each,
    failed: false,
    age: Math.max(0, each.age - running),
  }))
  if (setup.tasks)
    earlier.tasks = setup.tasks.map((task) =>
      isByHoursAlone(task)
        ? { ...task, lastDone: lastDoneBefore(entries, task.lastDone?.hoursAgo ?? 0) }
        : task,
    )
  const reached = conditionOf(
    earlier,
    entries.map((entry, id) => ({ ...entry, id, revision: 0 })),
  )
  const changes = present
    .filter(({ id, failed, age }) => failed !== reached[id].failed || (age > 0 && age !== reached[id].age))
    .map(({ id, failed, age }) => ({ componentId: id, failed, ...(age > 0 && { age }) }))
  const closing: Entry = { kind: 'correction', at: entries[entries.length - 1].at, note: NOTE, changes }
  return { setup: earlier, closing: changes.length > 0 ? [closing] : [] }
}
