// The tasks that a row's work needs.
import type { Action } from '@shared/model/equipment'
import type { Subsystem } from '@shared/model/scenario'
import { folded, listed, quoted } from '../../reader/cells'
import type { Field } from '../../reader/headers'
import { itemsIn, listsIn, unquoted } from '../../reader/lists'
import type { Table } from '../../reader/table'
import { NEEDS } from './fields'

/** For each row. A blank cell gives nothing, and "none" an empty list. */
export type Needs = (string[] | undefined)[]

const NOTHING = /^(none|nothing|no|nil|keine?)$/i

/** Finds tasks however a cell spells and parts their names. */
export class TaskNames {
  private readonly exact: Set<string>
  private readonly loose: Map<string, string>

  constructor(names: readonly string[]) {
    this.exact = new Set(names)
    this.loose = new Map(names.map((name) => [folded(name), name]))
  }

  find(name: string): string | undefined {
    return this.exact.has(name) ? name : this.loose.get(folded(name))
  }

  /** A comma or an "and" parts names only where it is not within a task's own. */
  listedIn(text: string): string[] {
    return itemsIn(text).flatMap((item) => {
      if (this.find(unquoted(item))) return unquoted(item)
      const pieces = item.split(/[,+&/]| and /).flatMap((piece) => piece.trim() || [])
      return pieces.some((piece) => this.find(piece)) ? pieces : NOTHING.test(item) ? [] : item
    })
  }

  needsIn(table: Table, field: Field): Needs {
    return listsIn(table, field).map((text, index) => {
      if (text === undefined) return undefined
      const needs = this.listedIn(text).flatMap((name) => {
        const found = this.find(name)
        const others = this.exact.size > 0 ? `, or name one of ${listed([...this.exact].map(quoted))}` : ''
        if (!found)
          table.fault(
            `unknown task ${quoted(name)}: give it a row of its own under "Task"${others}`,
            index,
            field,
          )
        return found ?? []
      })
      return [...new Set(needs)]
    })
  }

  /** What a row's subsystem, component or task needs, from all the columns that say so. */
  needsOfRows(table: Table): Needs {
    const columns = NEEDS.filter((field) => table.has(field)).map((field) => this.needsIn(table, field))
    return table.rows.map((_, index) => {
      const given = columns.map((column) => column[index]).filter((needs) => needs !== undefined)
      return given.length > 0 ? [...new Set(given.flat())] : undefined
    })
  }
}

type Needing = Pick<Subsystem, 'components' | 'actions' | 'needs'>

/** What all of a subsystem's rows need is the subsystem's. The rest goes to the actions of the row's own component. */
export function withNeeds<Equipment extends Needing>(
  table: Table,
  equipment: Equipment,
  rows: { index: number }[],
  needs: Needs,
): Equipment {
  const given = rows.map(({ index }) => needs[index]).filter((each) => each !== undefined)
  const isInAll = (lists: string[][], name: string): boolean => lists.every((list) => list.includes(name))
  const agree = given.flat().every((name) => isInAll(given, name))
  const lists = agree ? given : rows.map(({ index }) => needs[index] ?? [])
  const shared = lists.at(0)?.filter((name) => isInAll(lists, name)) ?? []
  if (agree && shared.length > 0 && given.length < rows.length)
    table.notes.add(
      'A component that lists no needs takes those of its subsystem’s other rows. Write "none" where it has none.',
    )
  const whole = { ...equipment, ...(shared.length > 0 && { needs: shared }) }
  if (agree || typeof equipment.components === 'number') return whole
  const components = equipment.components.map((component, at) => {
    const own = lists[at]?.filter((name) => !shared.includes(name)) ?? []
    const needing = (action: Action): Action => ({
      ...action,
      needs: [...new Set([...own, ...(action.needs ?? [])])],
    })
    if (own.length === 0) return component
    return { ...component, actions: (component.actions ?? equipment.actions).map(needing) }
  })
  return { ...whole, components }
}
