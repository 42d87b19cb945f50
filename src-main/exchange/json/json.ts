import { printParseErrorCode, visit, type ParseErrorCode } from 'jsonc-parser'
import { AppError, invalidInput, type ErrorKind } from '@shared/errors'
import { MAX } from '@shared/model/limits'
import { decodeCertainly } from '../decode'

const CAUSES: Record<ReturnType<typeof printParseErrorCode>, string> = {
  InvalidSymbol: 'JSON does not know this: text and field names go in straight double quotes',
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'a field name in double quotes should be here, with no comma after the last field',
  ValueExpected: 'a value should be here, with no comma after the last one',
  ColonExpected: 'a colon is missing',
  CommaExpected: 'a comma is missing',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'there is more after the closing bracket',
  InvalidCommentToken: 'JSON has no comments',
  UnexpectedEndOfComment: 'JSON has no comments',
  UnexpectedEndOfString: 'a closing quote is missing',
  UnexpectedEndOfNumber: 'this number is not complete',
  InvalidUnicode: 'a \\u needs four hexadecimal digits',
  InvalidEscapeCharacter: 'a backslash in text is written \\\\',
  InvalidCharacter: 'a tab or other control character in text is written like \\t',
  '<unknown ParseErrorCode>': 'this is not JSON',
}

/** Goes through the text without building anything, and throws at its first fault. */
function inspect(text: string): void {
  const refuse = (line: number, column: number, cause: string, kind: ErrorKind = 'invalid'): never => {
    const { message, faults } = invalidInput([
      { path: [], place: `line ${line + 1}, column ${column + 1}`, cause },
    ])
    throw new AppError(kind, message, faults)
  }
  const open: { entries: number; fields?: Set<string> }[] = []
  let values = 0
  const countValue = (line: number, column: number): void => {
    const around = open.at(-1)
    if (around && ++around.entries > MAX.jsonListLength) {
      refuse(line, column, `a list is longer than the limit of ${MAX.jsonListLength} entries`, 'too-large')
    }
    if (++values > MAX.jsonValues) {
      refuse(line, column, `the file holds more than the limit of ${MAX.jsonValues} values`, 'too-large')
    }
  }
  const begin = (_offset: number, _length: number, line: number, column: number): void => {
    countValue(line, column)
    if (open.push({ entries: 0 }) > MAX.jsonDepth) {
      refuse(line, column, `brackets are nested deeper than the limit of ${MAX.jsonDepth}`, 'too-large')
    }
  }
  const end = (): void => void open.pop()
  const broken = (
    code: ParseErrorCode,
    offset: number,
    length: number,
    line: number,
    column: number,
  ): void => {
    const found = text.slice(offset, offset + Math.min(length, 30))
    const cause =
      offset < text.length
        ? `${CAUSES[printParseErrorCode(code)]} (found ${found})`
        : 'the file ends too soon'
    refuse(line, column, `broken JSON: ${cause}`)
  }
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onLiteralValue: (_value, _offset, _length, line, column) => countValue(line, column),
      onObjectProperty(field, _offset, _length, line, column) {
        const fields = (open[open.length - 1].fields ??= new Set())
        if (fields.has(field)) refuse(line, column, `"${field.slice(0, 60)}" is given twice`)
        fields.add(field)
      },
      onError: broken,
    },
    { disallowComments: true },
  )
}

/** Unlike `JSON.parse` alone, this names the line of a fault, and lets no field silently replace its twin. */
export function readJson(bytes: Uint8Array): unknown {
  const text = decodeCertainly(bytes)
  if (text.trim() === '') throw new AppError('invalid', 'The file is empty.')
  inspect(text)
  return JSON.parse(text)
}

export const writeJson = (value: object): Buffer => Buffer.from(`${JSON.stringify(value, undefined, 2)}\n`)

/** Whether a file starts with a bracket, after any byte-order mark, white space or UTF-16 padding. */
export function looksLikeJson(bytes: Uint8Array): boolean {
  const first = bytes.find((byte) => byte > 0x20 && ![0xef, 0xbb, 0xbf, 0xfe, 0xff].includes(byte))
  return first !== undefined && '{['.includes(String.fromCharCode(first))
}
