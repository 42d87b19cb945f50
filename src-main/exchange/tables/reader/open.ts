// From a file's bytes to rows. The bytes say what the file is: its name may lie.
import { AppError } from '@shared/errors'
import type { Question, TableChoices } from '@shared/model/table'
import { ENCODING_NAMES } from '@shared/text/encodings'
import { checkFileSize, decodeText } from '../../decode'
import { folded, quoted, type Row } from './cells'
import { readDelimited } from './delimited'
import type { Field } from './headers'
import { findHeader } from './layout'
import { readWorkbook } from './workbook'

export interface Source {
  rows: Row[]
  sheets: string[]
  /** Between the cells of a text file. */
  separator?: string
  used: Pick<TableChoices, 'sheet' | 'encoding'>
  question?: Question
}

const SAVE_AGAIN = 'Open it in a spreadsheet and save it as XLSX or CSV.'

const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xd0\xcf\x11\xe0/, `The file is an old Excel workbook (.xls), or has a password. ${SAVE_AGAIN}`],
  [/^PK.{28}mimetypeapplication\/vnd\.oasis/s, `The file is an OpenDocument file. ${SAVE_AGAIN}`],
  [/^%PDF-/, 'The file is a PDF. Import the spreadsheet that it was made from.'],
  [/^(\xef\xbb\xbf)?\s*<(\?xml|!doctype|html|table)/i, `The file is a web page or XML. ${SAVE_AGAIN}`],
  [/^(\xef\xbb\xbf)?\s*\{\s*"/, 'The file is JSON, not a table.'],
]

function openWorkbook(bytes: Uint8Array, fields: Field[], { sheet: chosen }: TableChoices): Source {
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
  for (const sheet of all.some(({ hidden }) => !hidden) ? all.filter(({ hidden }) => !hidden) : all) {
    const rows = sheet.rows()
    const { known, complete, number } = findHeader(rows, fields)
    const fits = complete && rows.some((row) => row.number > number)
    const merit = (fits ? fields.length : 0) + known + Math.sign(rows.length)
    if (fits) fitting.push({ name: sheet.name, known })
    if (merit > best.merit) best = { name: sheet.name, rows, merit }
  }
  const most = Math.max(...fitting.map(({ known }) => known))
  const answers = fitting
    .filter(({ known }) => known * 2 > most)
    .map(({ name }) => ({ label: name, choice: { sheet: name } }))
  const question =
    answers.length > 1
      ? { text: 'Several sheets hold such a table. Which one is meant?', answers }
      : undefined
  return { rows: best.rows, sheets, used: { sheet: best.name }, question }
}

function openText(bytes: Uint8Array, fields: Field[], choices: TableChoices): Source {
  const { text, encoding, doubt } = decodeText(bytes, choices.encoding)
  const question = doubt && {
    text: `The file does not say which code page its letters are in. Which word stands in line ${doubt.line}?`,
    answers: doubt.readings.map((reading) => ({
      label: `${reading.word} (${ENCODING_NAMES[reading.encoding]})`,
      choice: { encoding: reading.encoding },
    })),
  }
  return {
    ...readDelimited(text, (rows) => findHeader(rows, fields).known),
    sheets: [],
    used: { encoding },
    question,
  }
}

export function openSource(bytes: Uint8Array, fields: Field[], choices: TableChoices): Source {
  checkFileSize(bytes)
  const start = Buffer.from(bytes.subarray(0, 100)).toString('latin1')
  const other = OTHER_FORMATS.find(([mark]) => mark.test(start))
  if (other) throw new AppError('invalid', other[1])
  return (start.startsWith('PK\x03\x04') ? openWorkbook : openText)(bytes, fields, choices)
}
