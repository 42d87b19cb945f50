// The lines of a comparison: a label, what each side has, and how they differ.
import type { SavedScenario } from '@shared/api/scenarios'
import type { Format } from '@shared/text/format'

export type Pair<Value = SavedScenario> = readonly [Value, Value]

export interface Line {
  label: string
  values: Pair<string>
  /** From the first to the second: "+120". Empty where they agree. */
  difference: string
}

const NONE = 'None'
const DIFFERS = 'Differs'

export const both = <From, To>([first, second]: Pair<From>, change: (value: From) => To): Pair<To> => [
  change(first),
  change(second),
]

export const wordLine = (label: string, values: Pair<string>): Line => ({
  label,
  values,
  difference: values[0] === values[1] ? '' : DIFFERS,
})

export function numberLine(
  label: string,
  numbers: Pair<number | undefined>,
  spell: (value: number) => string,
  spellGap = spell,
): Line {
  const line = wordLine(
    label,
    both(numbers, (value) => (value === undefined ? NONE : spell(value))),
  )
  const [first, second] = numbers
  if (first === undefined || second === undefined || !line.difference) return line
  return { ...line, difference: `${second > first ? '+' : '−'}${spellGap(Math.abs(second - first))}` }
}

/** For figures that are spelt together, to as many decimals as it takes to tell them apart. */
export function sideBySideLine(
  label: string,
  numbers: Pair<number | undefined>,
  spellAll: (values: number[]) => string[],
  spellGap: (size: number) => string,
): Line {
  const known = numbers.filter((number) => number !== undefined)
  const spelt = spellAll(known)
  return numberLine(label, numbers, (number) => spelt[known.indexOf(number)], spellGap)
}

export const chanceLine = (label: string, chances: Pair<number | undefined>, format: Format): Line =>
  sideBySideLine(label, chances, format.chances, format.points)

export const differing = (lines: Line[]): Line[] => lines.filter(({ difference }) => difference)

export const listed = (words: string[]): string => words.join(', ') || NONE

export const changeLine = (label: string, [first, second]: Pair<string>): Line =>
  wordLine(label, ['As it was', first === second ? 'As it was' : 'Changed'])

export const isOfFleet = (pair: Pair): boolean => pair.some(({ scenario }) => scenario.fleet)

/** No line for what neither side has. */
export const ifAny = (...[label, numbers, ...spelling]: Parameters<typeof numberLine>): Line[] =>
  numbers.some((number) => number !== undefined) ? [numberLine(label, numbers, ...spelling)] : []
