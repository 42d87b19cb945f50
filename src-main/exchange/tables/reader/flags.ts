// A column that says whether something failed.
import { soleValue, spellingOf } from '@shared/text/parse-number'
import { folded, textOf } from './cells'
import { nameOf, type Field } from './headers'
import type { RowTest, Table } from './table'

/** Headers under which "yes" means that it did not fail. */
export const SURVIVAL_HEADERS = [
  'censored',
  'is censored',
  'right censored',
  'suspended',
  'survived',
  'working',
  'ok',
  'in service',
]

const FAILED =
  /^(f|fail|failed|failure|broken|down|faulty|defective|dead|u\/s|unserviceable|out of service|nok|not ok|defekt|ausgefallen|ausfall)$/
const SURVIVED =
  /^(s|c|susp|suspended|suspension|(right[ -])?censored|survived|survivor|working|running|standby|duty|serviceable|ok|up|good|alive|in service|not failed|i\.o)$/
const YES = /^(y|yes|t|true|x|✓|✔|j|ja|wahr|oui|vrai|si|sí|sim|tak)$/
const NO = /^(n|no|none|false|nein|falsch|non|faux|não|nee|nie)$/

export const yesOrNo = (word: string): boolean | undefined =>
  YES.test(word) ? true : NO.test(word) ? false : undefined

export function answerIn(word: string): boolean | undefined {
  if (yesOrNo(word) !== undefined) return yesOrNo(word)
  const spelling = spellingOf(word, 'number')
  const values = spelling ? [soleValue(spelling), ...Object.values(spelling.values)] : []
  return values.includes(1) ? true : values.includes(0) ? false : undefined
}

export const isFlag = (text: string): boolean =>
  [FAILED, SURVIVED].some((words) => words.test(folded(text))) || answerIn(folded(text)) !== undefined

export const countsSurvivors = (table: Table, field: Field): boolean =>
  SURVIVAL_HEADERS.some((name) => nameOf(name) === table.header(field)?.name)

/** Under one of the `unclear` headers, only words such as "failed" say enough: 1 could mean either. */
export function failedIn(
  table: Table,
  field: Field,
  unclear: string[] = [],
  only?: RowTest,
): (boolean | undefined)[] {
  const words = table
    .cells(field, only)
    .map((cell) => (cell === undefined ? undefined : folded(textOf(cell))))
  const distinct = new Set(words)
  const header = table.header(field)?.name ?? ''
  const inverted = countsSurvivors(table, field)
  const saysWhich = !unclear.includes(header)
  const read = (word: string): boolean | undefined => {
    // F is "false" beside T, and S is "sí" beside N.
    const letter =
      word === 'f' && distinct.has('t')
        ? false
        : word === 's' && distinct.has('n') && !distinct.has('f')
          ? true
          : undefined
    if (letter === undefined && (FAILED.test(word) || SURVIVED.test(word))) return FAILED.test(word)
    const answer = letter ?? answerIn(word)
    return answer === undefined || !saysWhich ? undefined : answer !== inverted
  }
  const meanings = new Map([...distinct].map((word) => [word, word === undefined ? undefined : read(word)]))
  // Where the only entries are ticks, an empty cell is an answer too.
  const ticks = words.length > 0 && [...distinct].every((word) => word === undefined || /^[x✓✔]$/.test(word))
  const values = words.map((word, index) => {
    if (word === undefined) return ticks && distinct.size > 1 ? inverted : undefined
    if (meanings.get(word) === undefined) {
      const expected = saysWhich
        ? 'must be yes or no, 1 or 0, F or S'
        : 'must be a word such as "failed" or "working" (or head the column "Failed")'
      table.refuse(expected, index, field)
    }
    return meanings.get(word)
  })
  table.show(field, (index) => values[index])
  return values
}
