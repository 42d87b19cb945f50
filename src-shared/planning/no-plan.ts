// Why there is no plan, in words. A result's own `reason` has bare figures, for programs; people get theirs spelt.
import { own } from '../model/fields'
import type { Change, NoPlan, Remedy } from '../model/plan'
import type { Scenario } from '../model/scenario'
import type { Format } from '../text/format'
import { crewLabel } from './jobs'
import { workInTheWay, type WorkSpelling } from './work-in-the-way'

/** `timeAgain` is for the second figure of a pair, which may do without its unit. */
type Spelling = WorkSpelling & Record<'timeAgain' | 'chance' | 'floor', (value: number) => string>

export const BARE_FIGURES: Spelling = {
  cost: String,
  time: (hours) => `${hours} hours`,
  timeAgain: String,
  chance: String,
  count: String,
  crew: (name) => `the crew "${name}"`,
  floor: (floor) => `Reliability ${floor}`,
}

export const spellingFor = (format: Format): Spelling => ({
  cost: format.money,
  time: format.hours,
  timeAgain: format.hours,
  chance: format.percent,
  count: format.number,
  crew: crewLabel,
  floor: (floor) => `A chance of ${format.percent(floor)}`,
})

function need({ limits, stock, fleet }: Scenario, change: Change, spell: Spelling): string {
  const { cost = 0, time = 0, reliability = 0 } = limits
  switch (change.of) {
    case 'cost':
      return `a budget of ${spell.cost(change.value)}, not ${spell.cost(cost)}`
    case 'time':
      return `${spell.time(change.value)}, not ${spell.timeAgain(time)}`
    case 'reliability':
      return `a reliability floor of ${spell.chance(change.value)} or less, not ${spell.chance(reliability)}`
    case 'margin':
      return change.value > 0
        ? `a margin of ${spell.time(change.value)} or less`
        : 'the margin to be given up'
    case 'stock':
      return `${spell.count(change.value)} of "${change.part}" in stock, not ${spell.count(own(stock, change.part) ?? 0)}`
    case 'people':
      return `${spell.count(change.value)} people in ${spell.crew(change.crew)}`
    case 'putOff':
      return `"${change.task}" to be put off`
    case 'needed':
      return `no more than ${spell.count(change.value)} ${change.value === 1 ? 'machine' : 'machines'} to be asked for, not ${spell.count(fleet?.needed ?? 0)}`
    case 'floor':
      return `a floor of ${spell.chance(change.value)} or less for "${change.machine}"`
    case 'mayHold':
      return `"${change.machine}" to be held`
    case 'maySend':
      return `"${change.machine}" to be released`
    case 'pins':
      return 'the pins to be removed'
    case 'ranges':
      return "wider ranges than the goal's own"
  }
}

/** A fleet's remedy may have a change for every machine. */
const MOST_CHANGES_NAMED = 8

/** "a budget of 850, not 680; or 12 h, not 10 h". */
export const remediesNeeded = (scenario: Scenario, remedies: readonly Remedy[], spell: Spelling): string =>
  remedies
    .map(({ changes }) =>
      [
        ...changes.slice(0, MOST_CHANGES_NAMED).map((change) => need(scenario, change, spell)),
        ...(changes.length > MOST_CHANGES_NAMED
          ? [`${spell.count(changes.length - MOST_CHANGES_NAMED)} more`]
          : []),
      ].join(', and '),
    )
    .join('; or ')

function needsInWords(scenario: Scenario, remedies: readonly Remedy[], spell: Spelling): string {
  const reach = remedies.find(({ changes }) => changes[0]?.of === 'reliability')?.changes[0]
  const others = remedies.filter(({ changes }) => changes[0] !== reach)
  const needs = remediesNeeded(scenario, others, spell)
  if (reach?.of !== 'reliability') return `A plan needs ${needs}.`
  const floor = spell.floor(scenario.limits.reliability ?? 0)
  const opening = needs
    ? `${floor} needs ${needs}.`
    : `${floor} is out of reach: no budget, hours or stock were found that would do.`
  return `${opening} The present limits and stock reach ${spell.chance(reach.value)}.`
}

/** Names what is in the way and the value that would do: "Reliability 0.96 needs a budget of 850, not 680. ..." */
export function remediesInWords(scenario: Scenario, remedies: readonly Remedy[], spell: Spelling): string {
  const changes = remedies.flatMap((remedy) => remedy.changes)
  return [...workInTheWay(scenario, changes, spell), needsInWords(scenario, remedies, spell)].join(' ')
}

/** A reason with no remedy names no figure that a locale would spell another way. */
export function reasonInWords(
  { reason = '', remedies = [] }: Partial<Pick<NoPlan, 'reason' | 'remedies'>>,
  scenario: Scenario,
  format: Format,
): string {
  return remedies.length === 0 ? reason : remediesInWords(scenario, remedies, spellingFor(format))
}
