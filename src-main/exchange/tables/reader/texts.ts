// Columns of names, notes and keywords.
import { MAX } from '@shared/model/limits'
import { unguardText } from '../../csv/guard'
import { folded, quoted, textOf } from './cells'
import type { Field } from './headers'
import type { Table } from './table'

export function notesIn(
  table: Table,
  field: Field,
  longest: number = MAX.noteLength,
): (string | undefined)[] {
  return table.cells(field).map((cell, index) => {
    const text = cell === undefined ? undefined : unguardText(textOf(cell))
    if (text && text.length > longest) table.fault(`must have at most ${longest} characters`, index, field)
    return text?.slice(0, longest)
  })
}

/** Digits stay as they were written: 007 is not 7. */
export const namesIn = (table: Table, field: Field): (string | undefined)[] =>
  notesIn(table, field, MAX.nameLength).map((text) => text?.replace(/\s*\n\s*/g, ' '))

/** For names that recur, such as a crew's. Spellings that differ only in case or spacing become the first of them. */
export function recurringNamesIn(
  table: Table,
  field: Field,
  first = new Map<string, string>(),
): (string | undefined)[] {
  let noted = false
  return namesIn(table, field).map((name, index) => {
    if (name === undefined) return undefined
    const usual = first.get(folded(name)) ?? name
    first.set(folded(name), usual)
    if (usual !== name && !noted) {
      table.notes.add(`${table.place(index, field)}: ${quoted(name)} is taken to be ${quoted(usual)}.`)
      noted = true
    }
    return usual
  })
}

/** Each cell as the key of the pattern that it fits. */
export function keywordsIn<Key extends string>(
  table: Table,
  field: Field,
  patterns: Record<Key, RegExp>,
): (Key | undefined)[] {
  const keys = Object.keys(patterns) as Key[]
  return table.cells(field).map((cell, index) => {
    if (cell === undefined) return undefined
    const key = keys.find((each) => patterns[each].test(folded(textOf(cell))))
    if (!key) table.refuse(`must be one of ${keys.join(', ')}`, index, field)
    return key
  })
}
