// Whether "1,250" is a thousand and more, or one and a quarter.
import { soleValue, spellingOf, type DecimalMark, type Spelling } from '@shared/text/parse-number'
import { quoted, textOf } from './cells'
import type { NumberField } from './headers'
import type { Table } from './table'

/** Fewer numbers in groups of three digits could be chance. */
const LEAST_GROUPED = 3

const otherMark = (mark: DecimalMark): DecimalMark => (mark === '.' ? ',' : '.')

const isOpen = (spelling?: Spelling): boolean => spelling !== undefined && soleValue(spelling) === undefined

/** The mark that all those cells agree on which can be read in only one way. */
function markShownBy(spellings: (Spelling | undefined)[]): DecimalMark | 'both' | undefined {
  const only = (mark: DecimalMark, other: DecimalMark): boolean =>
    spellings.some((spelling) => spelling?.values[mark] !== undefined && spelling.values[other] === undefined)
  const [point, comma] = [only('.', ','), only(',', '.')]
  return point && comma ? 'both' : point ? '.' : comma ? ',' : undefined
}

const shownByTable = new WeakMap<Table, ReturnType<typeof markShownBy>>()

function markOfTable(table: Table): ReturnType<typeof markShownBy> {
  if (!shownByTable.has(table)) {
    const fields = table.kind.fields.filter(
      (field): field is NumberField => 'quantity' in field && table.has(field),
    )
    const spellings = fields.flatMap((field) =>
      table.rows.flatMap((_, index) => {
        const cell = table.cell(index, field)
        return typeof cell === 'string' && /[.,]/.test(cell) ? [spellingOf(cell, field.quantity)] : []
      }),
    )
    shownByTable.set(table, markShownBy(spellings))
  }
  return shownByTable.get(table)
}

/** No count has a fraction, and no chance is above 100 %. */
function markThatFits({ quantity }: NumberField, open: Spelling[]): DecimalMark | undefined {
  const fits = (value = 0): boolean =>
    quantity === 'count' ? Number.isInteger(value) : quantity !== 'chance' || value <= 100
  const marks = (['.', ','] as const).filter((mark) =>
    open.every(({ values, unit }) => fits((values[mark] ?? 0) * (unit === '%' ? 100 : 1))),
  )
  return marks.length === 1 ? marks[0] : undefined
}

/** What the habits of those who write `written` in these cells suggest, where no cell proves anything. */
function likelyMark(
  written: DecimalMark,
  texts: string[],
  open: string[],
  separator?: string,
): DecimalMark | undefined {
  const whole = texts.filter((text) => /^\D*\d+\D*$/.test(text))
  const padded = open.some((text) => /0\D*$/.test(text))
  const several = new Set(open).size >= LEAST_GROUPED
  // Whoever writes 450 with no decimals would write 10.1, never 10.100: so beside 450, that mark may part thousands.
  if (padded && whole.length > 0)
    return several && whole.every((text) => !/\d{4}/.test(text)) ? otherMark(written) : undefined
  // Commas part the cells where a point marks decimals, and semicolons where a comma does.
  if (written === '.') return separator === ',' ? written : undefined
  return separator === ';' && (several || !padded) ? written : undefined
}

/** The decimal mark for a column's ambiguous cells, by the evidence of the column, then of the file. Else it asks. */
export function decimalMarkOf(
  table: Table,
  field: NumberField,
  spellings: (Spelling | undefined)[],
): DecimalMark {
  const first = spellings.findIndex(isOpen)
  if (first < 0) return '.'
  if (table.choices.decimal) return (table.used.decimal = table.choices.decimal)
  const open = spellings.filter((spelling): spelling is Spelling => isOpen(spelling))
  const own = markShownBy(spellings)
  const fitting = own ? undefined : markThatFits(field, open)
  const shown = own ?? markOfTable(table)
  if (shown && shown !== 'both' && (fitting ?? shown) === shown) return (table.used.decimal = shown)

  const texts = table.rows.map((_, index) => textOf(table.cell(index, field)))
  const openTexts = texts.filter((_, index) => isOpen(spellings[index]))
  const written = texts[first].includes(',') ? ',' : '.'
  const other = otherMark(written)
  const reading = (mark: DecimalMark): string => String(spellings[first]?.values[mark])
  const alike = !shown && openTexts.every((text) => text.includes(written))
  const likely = fitting ?? (alike ? likelyMark(written, texts, openTexts, table.separator) : undefined)
  if (likely) {
    const isPlainCsv = table.separator === ',' && written === '.' && likely === '.'
    if (!isPlainCsv)
      table.notes.add(`${table.place(first, field)}: ${quoted(texts[first])} is read as ${reading(likely)}.`)
    return (table.used.decimal = likely)
  }
  if (!table.questions.some(({ answers }) => answers[0].choice.decimal)) {
    table.questions.push({
      text: `${table.place(first, field)}: ${quoted(texts[first])} is ambiguous. Does the ${written === ',' ? 'comma' : 'point'} mark thousands or decimals?`,
      answers: [
        { label: `Thousands, so it is ${reading(other)}`, choice: { decimal: other } },
        { label: `Decimals, so it is ${reading(written)}`, choice: { decimal: written } },
      ],
    })
  }
  return other
}
