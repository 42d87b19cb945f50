// Settles the field of each column: by the user's word, then by a look at the cells, then by the header.
import { AppError } from '@shared/errors'
import { IGNORE, type Question, type TableChoices } from '@shared/model/table'
import { columnIndex, columnLetter, listed, quoted, type Row } from './cells'
import { keyOf, matchHeaders, misspelt, type Field, type Header, type Vocabulary } from './headers'

/** By column. One with no field is left out. */
export type Assigned = Map<number, Field | undefined>

/** What settling the columns reads of a table, and where it reports. */
export interface Unsettled {
  readonly kind: Vocabulary
  readonly choices: TableChoices
  readonly headers: Header[]
  readonly rows: Row[]
  columns: Map<Field, number>
  readonly questions: Question[]
  readonly notes: Set<string>
  nameOf(column: number): string
  fault(cause: string): void
}

function chosenColumns(table: Unsettled): Assigned {
  const { fields } = table.kind
  const chosen: Assigned = new Map()
  for (const [letter, key] of Object.entries(table.choices.columns ?? {})) {
    const field = fields.find((each) => keyOf(each) === key)
    if (!field && key !== IGNORE) {
      const keys = [...fields.filter(({ rare }) => !rare).map(keyOf), IGNORE]
      throw new AppError('invalid', `Column ${letter}: ${quoted(key)} is not one of ${keys.join(', ')}`)
    }
    if (columnIndex(letter) >= table.headers.length) table.fault(`The table has no column ${letter}.`)
    else if (field && [...chosen.values()].includes(field))
      table.fault(`Two columns are set to ${quoted(field.label)}.`)
    else chosen.set(columnIndex(letter), field)
  }
  return chosen
}

export const answer = (label: string, column: number, key: string): Question['answers'][number] => ({
  label,
  choice: { columns: { [columnLetter(column)]: key } },
})

function reportUnused(table: Unsettled, fixed: Assigned): void {
  const taken = new Set([...table.columns.values(), ...fixed.keys()])
  const missing = table.kind.fields.filter(
    (field) => !table.columns.has(field) && (!field.onlyWith || table.columns.has(field.onlyWith)),
  )
  const unused = [...table.headers.keys()].filter(
    (column) => !taken.has(column) && table.rows.some(({ cells }) => cells[column]),
  )
  for (const column of unused) {
    const meant = misspelt(table.headers[column], missing)
    if (!meant) continue
    table.questions.push({
      text: `Column ${table.nameOf(column)} is not known. Is it ${quoted(meant.label)}?`,
      answers: [
        answer(`Yes, it is ${meant.label}`, column, keyOf(meant)),
        answer('No, leave it out', column, IGNORE),
      ],
    })
  }
  if (unused.length > 0)
    table.notes.add(`Not used: column ${listed(unused.map((column) => table.nameOf(column)))}.`)
}

/** `secondLook` is taken once the columns have been matched by their headers. */
export function assignColumns(table: Unsettled, secondLook: () => Assigned | undefined): void {
  const { fields } = table.kind
  const fixed = chosenColumns(table)
  table.columns = matchHeaders(table.headers, fields, fixed).columns
  for (const [column, field] of secondLook() ?? [])
    if (!fixed.has(column) && !(field && [...fixed.values()].includes(field))) fixed.set(column, field)
  const { columns, rivals } = matchHeaders(table.headers, fields, fixed)
  table.columns = columns
  for (const [field, among] of rivals)
    table.questions.push({
      text: `Several columns could be ${quoted(field.label)}. Which one is?`,
      answers: among.map((column) => answer(`Column ${table.nameOf(column)}`, column, keyOf(field))),
    })
  reportUnused(table, fixed)
}
