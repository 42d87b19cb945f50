// A set-up's ages and failures are the state before the first entry. But one that was typed or imported today, and is
// then given its past, holds the state after the last.
import { conditionOf } from '@shared/history/condition'
import type { Entry } from '@shared/model/log'
import type { Setup } from '@shared/model/system'
import { KIND } from '../../exchange/tables/log/fields'
import type { Table } from '../../exchange/tables/reader/table'
import { componentsIn, mapComponents } from '../systems/equipment'

const NOTE = 'The state that the set-up gave when the log was imported.'

function ask(table: Table): void {
  table.questions.push({
    text: 'The set-up has ages or failed components. When was that their state?',
    answers: [
      { label: 'Now, after this log', choice: { setupState: 'after' } },
      { label: 'Before this log began', choice: { setupState: 'before' } },
    ],
  })
}

/** For a system's first log. Where the set-up is to be wound back: that set-up, and the entry that ends at its old state. */
export function windBack(
  table: Table,
  setup: Setup,
  entries: Entry[],
): { setup: Setup; closing: Entry[] } | undefined {
  const running = entries.reduce((sum, entry) => sum + (entry.kind === 'mission' ? entry.length : 0), 0)
  const present = componentsIn(setup)
  if (running === 0 || !present.some(({ failed, age }) => failed || age > 0)) return undefined
  // A table that says each row's kind is our own export, which goes with the set-up as it was.
  const chosen = table.choices.setupState ?? (table.has(KIND) ? 'before' : undefined)
  if (chosen) table.used.setupState = chosen
  else ask(table)
  if (chosen !== 'after') return undefined

  const earlier = mapComponents(setup, (each) => ({
    ...each,
    failed: false,
    age: Math.max(0, each.age - running),
  }))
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
