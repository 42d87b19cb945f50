// From a file's bytes to rows. The bytes say what the file is: its name may lie.
import { AppError } from '@shared/errors'
import { checkFileSize } from '@shared/file-size'
import type { Question, TableChoices } from '@shared/model/table'
import { ENCODING_NAMES } from '@shared/text/encodings'
import { decodeText } from '../../decode'
import { folded, quoted, type Row } from './cells'
import { readDelimited } from './delimited'
import type { Vocabulary } from './headers'
import { findHeader } from './layout'
import { readWorkbook, type Sheet } from './workbook'

export interface Source {
  rows: Row[]
  sheets: string[]
  /** Between the cells of a text file. */
  separator?: string
  used: Pick<TableChoices, 'sheet' | 'encoding'>
  question?: Question
  note?: string
}

const SAVE_AGAIN = 'Open it in a spreadsheet and save it as XLSX or CSV.'

const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0\xa1\xb1/, `The file is an old Excel workbook (.xls), or has a password. ${SAVE_AGAIN}`],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, `The file is an OpenDocument file. ${SAVE_AGAIN}`],
  [/^%PDF-/, 'The file is a PDF. Import the spreadsheet that it was made from.'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, `The file is a web page or XML. ${SAVE_AGAIN}`],
  [/^(\xef\xbb\xbf)?\s*\{\s*"/, 'The file is JSON, not a table.'],
]

/** A year planner of 700 columns must not bar the way to the sheet beside it. */
function rowsOrRefusal(sheet: Sheet): Row[] | AppError {
  try {
    return sheet.rows()
  } catch (error) {
    if (error instanceof AppError && error.kind === 'too-large') return error
    throw error
  }
}

function openWorkbook(bytes: Uint8Array, kind: Vocabulary, { sheet: chosen }: TableChoices): Source {
  const all = readWorkbook(bytes)
  const sheets = all.map(({ name }) => name)
  if (chosen !== undefined) {
    const sheet = all.find(({ name }) => folded(name) === folded(chosen))
    if (!sheet)
      throw new AppError(
        'invalid',
        `No sheet is called ${quoted(chosen)}. There is ${sheets.map(quoted).join(', ')}.`,
      )
    return { rows: sheet.rows(), sheets, used: { sheet: sheet.name } }
  }
  let best = { name: sheets[0], rows: [] as Row[], merit: 0 }
  const fitting: { name: string; known: number }[] = []
  let refused: { name: string; error: AppError } | undefined
  for (const sheet of all.some(({ hidden }) => !hidden) ? all.filter(({ hidden }) => !hidden) : all) {
    const rows = rowsOrRefusal(sheet)
    if (rows instanceof AppError) {
      refused ??= { name: sheet.name, error: rows }
      continue
    }
    const { known, complete, number } = findHeader(rows, kind)
    const fits = complete && rows.some((row) => row.number > number)
    const merit = (fits ? kind.fields.length : 0) + known + Math.sign(rows.length)
    if (fits) fitting.push({ name: sheet.name, known })
    if (merit > best.merit) best = { name: sheet.name, rows, merit }
  }
  if (refused && fitting.length === 0) throw refused.error
  const note = refused && `Sheet ${quoted(refused.name)} is passed over. ${refused.error.message}`
  const most = Math.max(...fitting.map(({ known }) => known))
  const answers = fitting
    .filter(({ known }) => known * 2 > most)
    .map(({ name }) => ({ label: name, choice: { sheet: name } }))
  const question =
    answers.length > 1
      ? { text: 'Several sheets hold such a table. Which one is meant?', answers }
      : undefined
  return { rows: best.rows, sheets, used: { sheet: best.name }, question, note }
}

function openText(bytes: Uint8Array, kind: Vocabulary, choices: TableChoices): Source {
  const { text, encoding, doubt } = decodeText(bytes, choices.encoding)
  const question = doubt && {
    text: `The file does not say which code page its letters are in. Which word stands in line ${doubt.line}?`,
    answers: doubt.readings.map((reading) => ({
      label: `${reading.word} (${ENCODING_NAMES[reading.encoding]})`,
      choice: { encoding: reading.encoding },
    })),
  }
  return {
    ...readDelimited(text, (rows) => findHeader(rows, kind).known),
    sheets: [],
    used: { encoding },
    question,
  }
}

export function openSource(bytes: Uint8Array, kind: Vocabulary, choices: TableChoices): Source {
  checkFileSize(bytes.length)
  const start = Buffer.from(bytes.subarray(0, 100)).toString('latin1')
  const other = OTHER_FORMATS.find(([mark]) => mark.test(start))
  if (other) throw new AppError('invalid', other[1])
  return (start.startsWith('PK\x03\x04') ? openWorkbook : openText)(bytes, kind, choices)
}
