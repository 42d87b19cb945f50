import type { ImportPreview } from '@shared/api/imports'
import { listed } from '../../exchange/tables/reader/cells'
import type { Table } from '../../exchange/tables/reader/table'

/** An import that has been read and checked against the store, and has changed nothing yet. */
export interface Prepared extends Partial<Pick<ImportPreview, 'outcome' | 'undated'>> {
  table: Table
  /** There when the table is sound and holds something new. Answers with the system that it went into. */
  apply?(): number | undefined
}

/** "1 mission", "2 400 missions": a space reads as thousands in every locale. */
export const several = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString('en').replaceAll(',', '\u202f')} ${count === 1 ? one : many}`

/** Equal for a number and what is left of it after a trip through a CSV. */
export const figure = (value?: number): string => value?.toPrecision(15) ?? ''

/** Equal for things that a table writes alike. */
export const asInTable = (thing: object): unknown =>
  JSON.parse(
    JSON.stringify(thing, (_, value: unknown) => {
      if (typeof value === 'number') return figure(value)
      const isEmpty = value === '' || (typeof value === 'object' && Object.keys(value ?? {}).length === 0)
      return isEmpty && value !== thing ? undefined : value
    }),
  )

/** "Adds 2 tasks: Isolate, Drain." for each verb that has names. */
export const changesInWords = (thing: string, changes: Record<string, string[]>): string[] =>
  Object.entries(changes).flatMap(([verb, names]) =>
    names.length > 0 ? `${verb} ${several(names.length, thing)}: ${listed(names)}.` : [],
  )
