// The answers to "why?" and "what if?" in words. Every figure in them comes from a solve.
import type { Fleet } from '../model/fleet'
import { MAX } from '../model/limits'
import type { BasicFigure, Explanation, Figures, Step, ValueRange } from '../model/plan'
import { peopleIn, type Scenario } from '../model/scenario'
import { crewsNamedIn } from '../model/tasks'
import { differ, TIE } from '../model/tolerance'
import type { Format } from '../text/format'
import { inWords } from '../text/lists'
import { crewLabel } from './jobs'
import { expectedCostOf, expectedMoney, riskOf } from './value'
import { counted, fromTo } from './wording'
import { hasWorths, spellOn, yardstickFor, yardstickOf } from './yardstick'

/** Reliabilities near 1 differ in their risk, so they are compared by their logarithms. */
function movement(from: Figures, to: Figures, of: BasicFigure): number {
  const [a, b] = of === 'reliability' ? [Math.log(from[of]), Math.log(to[of])] : [from[of], to[of]]
  const tied = a === b || Math.abs(a - b) <= TIE * Math.min(Math.abs(a), Math.abs(b))
  return tied ? 0 : to[of] - from[of]
}

/** Nothing where the expected cost is only the cost over again. */
function expectedMovement(from: Figures, to: Figures): number {
  const [a, b] = [from, to].map(({ expectedCost = 0 }) => expectedCost)
  return riskOf(from) + riskOf(to) > 0 && differ(a, b) ? b - a : 0
}

/** "1.2 points lower, 30 cheaper and 2 h longer". Where a failed mission has a cost: "…; expected cost 450 higher". */
export function differenceInWords(from: Figures, to: Figures, format: Format, fleet?: Fleet): string {
  const phrase = (of: BasicFigure, spell: (size: number, up: boolean) => string): string[] => {
    const by = movement(from, to, of)
    return by === 0 ? [] : [spell(Math.abs(by), by > 0)]
  }
  const yardstick = yardstickFor(from, format, fleet)
  const gap = yardstick.gap(Math.abs(yardstick.of(to) - yardstick.of(from)))
  const outcome = (up: boolean): string =>
    from.finishing === undefined
      ? `${gap} ${up ? 'higher' : 'lower'}`
      : `${gap} ${up ? 'more' : hasWorths(fleet) ? 'less' : 'fewer'}${hasWorths(fleet) ? ' worth' : ''} expected to finish`
  const phrases = [
    ...phrase('reliability', (_, up) => outcome(up)),
    ...phrase('cost', (size, up) => `${format.money(size)} ${up ? 'dearer' : 'cheaper'}`),
    ...phrase('time', (size, up) => `${format.hours(size)} ${up ? 'longer' : 'shorter'}`),
  ]
  const by = expectedMovement(from, to)
  const expected = `; expected cost ${expectedMoney(Math.abs(by), format)} ${by > 0 ? 'higher' : 'lower'}`
  return (inWords(phrases) || 'the same figures') + (by === 0 ? '' : expected)
}

/** "92.5 %, cost 675, 10 h", or "5.21 expected to finish, cost 675, 10 h". Then any expected cost. */
export function figuresInWords(figures: Figures, format: Format, fleet?: Fleet): string {
  const yardstick = yardstickFor(figures, format, fleet)
  return [
    yardstick.phrase(spellOn(yardstick, figures)),
    `cost ${format.money(figures.cost)}`,
    format.hours(figures.time),
    ...(riskOf(figures) > 0 ? [`expected cost ${expectedCostOf(figures, format)}`] : []),
  ].join(', ')
}

/** The plans that take over at the ends of a range of failure costs, a sentence each. */
export function beyondRangeInWords(
  { cheaper, dearer }: ValueRange,
  { fleet }: Scenario,
  format: Format,
): string[] {
  // Their expected costs are for the failure cost that is entered, at which neither is the best.
  const plan = ({ expectedCost, ...figures }: Figures): string => figuresInWords(figures, format, fleet)
  return [
    ...(cheaper ? [`Below that, a cheaper plan takes over: ${plan(cheaper)}.`] : []),
    ...(dearer ? [`Above that, a dearer plan takes over: ${plan(dearer)}.`] : []),
  ]
}

function easing({ change, from }: Step, format: Format): string {
  const more = change.value - from
  switch (change.of) {
    case 'cost':
      return `${format.money(more)} more`
    case 'time':
      return `${format.hours(more)} more`
    case 'reliability':
      return `A floor of ${format.percent(change.value)}`
    case 'stock':
      return `${more === 1 ? 'One' : format.number(more)} more ${change.part}`
    case 'people':
      return `${more === 1 ? 'One more person' : counted(more, 'more person', format, 'more people')} in ${crewLabel(change.crew)}`
  }
}

/** "€10 more raises the chance from 97.8 to 98.7 %". */
export function stepInWords(step: Step, plan: Figures, format: Format, fleet?: Fleet): string {
  const [reliability, cost, time] = (['reliability', 'cost', 'time'] as const).map((of) =>
    movement(plan, step.plan, of),
  )
  const saved = [...(cost < 0 ? [format.money(-cost)] : []), ...(time < 0 ? [format.hours(-time)] : [])]
  const yardstick = yardstickFor(plan, format, fleet)
  const [from, to] = [plan, step.plan].map(yardstick.of)
  const spelt = yardstick.spell([from, to])
  const rise = spelt[0] === spelt[1] ? `by ${yardstick.gap(to - from)}` : fromTo(spelt)
  const gains = [
    ...(reliability > 0 ? [`raises ${yardstick.noun} ${rise}`] : []),
    ...(saved.length > 0 ? [`saves ${inWords(saved)}`] : []),
  ]
  return `${easing(step, format)} ${inWords(gains) || 'buys a better balance'}`
}

/** "Then cost 850, 10 h": the rest of the plan that a step gives. */
export function afterStepInWords(
  { change, plan: then, proved }: Step,
  plan: Figures,
  scenario: Scenario,
  format: Format,
): string {
  const yardstick = yardstickOf(scenario, format)
  const outcome = yardstick.phrase(spellOn(yardstick, then))
  const by = expectedMovement(plan, then)
  return [
    `Then cost ${format.money(then.cost)}, ${format.hours(then.time)}`,
    then.reliability < plan.reliability && `, ${scenario.fleet ? '' : 'chance '}${outcome}`,
    by !== 0 &&
      `, expected cost ${expectedCostOf(then, format)} (${expectedMoney(Math.abs(by), format)} ${by > 0 ? 'more' : 'less'})`,
    !proved && ' (best found, not proved)',
    change.of === 'time' && scenario.margin && `, with the margin of ${format.hours(scenario.margin)} kept`,
  ]
    .filter(Boolean)
    .join('')
}

/** The limit that a step eases. */
export const LIMIT_NAMES: Record<Step['change']['of'], string> = {
  cost: 'Budget',
  time: 'Hours',
  reliability: 'Reliability floor',
  stock: 'Stock',
  people: 'People',
}

/** One more person is tried in this many crews, from the first. */
export const MOST_CREWS_TRIED = 50

export type Easable = keyof typeof LIMIT_NAMES

const SLACK = {
  cost: 'More budget alone buys nothing',
  time: 'More hours alone buy nothing',
  reliability: 'A lower floor saves nothing',
}

/** What was tried and bought nothing. */
export function notBinding(
  { steps, complete }: Explanation,
  scenario: Scenario,
): { of: Easable; text: string }[] {
  const { limits } = scenario
  if (!complete) return []
  const eased = steps.map(({ change }) => change)
  const slack = (['cost', 'time', 'reliability'] as const).filter(
    (of) => limits[of] !== undefined && !eased.some((change) => change.of === of),
  )
  const tried = [...crewsNamedIn(scenario)].filter((crew) => peopleIn(scenario, crew) < MAX.people)
  const idle = tried
    .slice(0, MOST_CREWS_TRIED)
    .filter((crew) => !eased.some((change) => change.of === 'people' && change.crew === crew))
  const lines: { of: Easable; text: string }[] = slack.map((of) => ({ of, text: SLACK[of] }))
  const crews = inWords(idle.map(crewLabel), 'or')
  if (crews) lines.push({ of: 'people', text: `One more person in ${crews} buys nothing` })
  return lines
}
