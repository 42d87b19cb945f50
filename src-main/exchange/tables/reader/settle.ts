import { AppError, invalidInput } from '@shared/errors'
import type { Question, TableChoices } from '@shared/model/table'
import type { Table } from './table'

/** The command-line option that makes a choice. */
function optionFor({ sheet, encoding, decimal, dateOrder, columns }: TableChoices): string {
  if (sheet !== undefined) return `--sheet "${sheet}"`
  if (encoding) return `--encoding ${encoding}`
  if (decimal) return `--decimal ${decimal === '.' ? 'point' : 'comma'}`
  if (dateOrder) return `--dates ${dateOrder}`
  return `--columns ${Object.entries(columns ?? {})
    .flat()
    .join('=')}`
}

const withOptions = ({ text, answers }: Question): string =>
  [text, ...answers.map(({ label, choice }) => `  ${label}: add ${optionFor(choice)}`)].join('\n')

/** For the command line, which cannot ask: throws the table's questions and faults, or gives its notes. */
export function settle(table: Table): string[] {
  const { questions, faults, faultCount, notes } = table.preview()
  if (table.sound) return notes
  const error = invalidInput(faults.map(({ place, cause }) => ({ path: [], place, cause })))
  const lines = [
    ...questions.map(withOptions),
    error.message.replace(/and \d+ more$/, (more) => (faultCount > faults.length ? 'and many more' : more)),
  ]
  if (faults.some(({ row }) => row === undefined)) lines.push(...notes)
  throw new AppError('invalid', lines.filter(Boolean).join('\n'), error.faults)
}
