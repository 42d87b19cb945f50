import type { ImportPreview } from '@shared/api/imports'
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
