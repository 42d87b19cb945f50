// What a plan buys: for one system a chance, and for a fleet how many machines are expected to finish.
import type { Fleet } from '../model/fleet'
import type { Figures } from '../model/plan'
import type { Format } from '../text/format'

type Outcome = Pick<Figures, 'reliability' | 'finishing'>

export interface Yardstick {
  /** Of an axis or a column. */
  title: string
  /** For a narrow column. */
  brief: string
  /** In a sentence: "raises the chance". */
  noun: string
  of(figures: Outcome): number
  /** Values that stand side by side, with enough decimals to show a difference. */
  spell(values: readonly number[]): string[]
  /** The size of a difference: "1.2 points", or "0.12". */
  gap(size: number): string
  /** A spelt value that stands alone: "92.5 %", or "5.21 expected to finish". */
  phrase(spelt: string): string
}

const USUAL_DECIMALS = 2
const MOST_DECIMALS = 4

/** Never rounded up to a whole number, which would read as if those machines were sure to finish. */
function expectedNumbers(values: readonly number[], format: Format): string[] {
  const spelt = (decimals: number): string[] =>
    values.map((value) =>
      Number.isInteger(value)
        ? format.number(value)
        : format.fixed(Math.min(value, Math.ceil(value) - 10 ** -decimals), decimals),
    )
  const kinds = (decimals: number): number => new Set(spelt(decimals)).size
  let decimals = USUAL_DECIMALS
  while (kinds(decimals) === 1 && kinds(MOST_DECIMALS) > 1) decimals++
  return spelt(decimals)
}

const chanceYardstick = (format: Format): Yardstick => ({
  title: 'Chance of finishing',
  brief: 'Chance',
  noun: 'the chance',
  of: ({ reliability }) => reliability,
  spell: format.chances,
  gap: format.points,
  phrase: (spelt) => spelt,
})

export const hasWorths = (fleet: Fleet | undefined): boolean =>
  !!fleet?.machines.some(({ worth }) => worth !== 1)

/** With no `fleet`, machines are counted alike. */
export function fleetYardstick(fleet: Fleet | undefined, format: Format): Yardstick {
  const byWorth = hasWorths(fleet)
  return {
    title: byWorth ? 'Worth expected to finish' : 'Machines expected to finish',
    brief: byWorth ? 'Worth finishing' : 'Finishing',
    noun: `the ${byWorth ? 'worth' : 'number'} expected to finish`,
    of: ({ finishing = 0 }) => finishing,
    spell: (values) => expectedNumbers(values, format),
    gap: (size) => (size >= 1 ? format.number(size) : format.significant(size, 2)),
    phrase: (spelt) => `${byWorth ? 'a worth of ' : ''}${spelt} expected to finish`,
  }
}

export const yardstickOf = ({ fleet }: { fleet?: Fleet }, format: Format): Yardstick =>
  fleet ? fleetYardstick(fleet, format) : chanceYardstick(format)

/** For figures that may come without their scenario. */
export const yardstickFor = ({ finishing }: Outcome, format: Format, fleet?: Fleet): Yardstick =>
  finishing === undefined ? chanceYardstick(format) : fleetYardstick(fleet, format)

export const spellOn = (yardstick: Yardstick, figures: Outcome): string =>
  yardstick.spell([yardstick.of(figures)])[0]
