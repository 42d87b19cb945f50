// The answers to "why?" and "what if?" in words. Every figure in them comes from a solve.
import { MAX } from '../model/limits'
import type { BasicFigure, Explanation, Figures, Step } from '../model/plan'
import { peopleIn, type Scenario } from '../model/scenario'
import { crewsNamedIn } from '../model/tasks'
import { TIE } from '../model/tolerance'
import type { Format } from '../text/format'
import { inWords } from '../text/lists'
import { crewLabel } from './jobs'
import { chanceFromTo, counted } from './wording'

/** Reliabilities near 1 differ in their risk, so they are compared by their logarithms. */
function movement(from: Figures, to: Figures, of: BasicFigure): number {
  const [a, b] = of === 'reliability' ? [Math.log(from[of]), Math.log(to[of])] : [from[of], to[of]]
  const tied = a === b || Math.abs(a - b) <= TIE * Math.min(Math.abs(a), Math.abs(b))
  return tied ? 0 : to[of] - from[of]
}

/** "1.2 points lower, 30 cheaper and 2 h longer". */
export function differenceInWords(from: Figures, to: Figures, format: Format): string {
  const phrase = (of: BasicFigure, spell: (size: number, up: boolean) => string): string[] => {
    const by = movement(from, to, of)
    return by === 0 ? [] : [spell(Math.abs(by), by > 0)]
  }
  const phrases = [
    ...phrase('reliability', (size, up) => `${format.points(size)} ${up ? 'higher' : 'lower'}`),
    ...phrase('cost', (size, up) => `${format.money(size)} ${up ? 'dearer' : 'cheaper'}`),
    ...phrase('time', (size, up) => `${format.hours(size)} ${up ? 'longer' : 'shorter'}`),
  ]
  return inWords(phrases) || 'the same figures'
}

/** "92.5 %, cost 675, 10 h". */
export const figuresInWords = ({ reliability, cost, time }: Figures, format: Format): string =>
  `${format.chance(reliability)}, cost ${format.money(cost)}, ${format.hours(time)}`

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
export function stepInWords(step: Step, plan: Figures, format: Format): string {
  const [reliability, cost, time] = (['reliability', 'cost', 'time'] as const).map((of) =>
    movement(plan, step.plan, of),
  )
  const saved = [...(cost < 0 ? [format.money(-cost)] : []), ...(time < 0 ? [format.hours(-time)] : [])]
  const [from, to] = format.chances([plan.reliability, step.plan.reliability])
  const rise =
    from === to
      ? `by ${format.points(reliability)}`
      : chanceFromTo(plan.reliability, step.plan.reliability, format)
  const gains = [
    ...(reliability > 0 ? [`raises the chance ${rise}`] : []),
    ...(saved.length > 0 ? [`saves ${inWords(saved)}`] : []),
  ]
  return `${easing(step, format)} ${inWords(gains) || 'buys a better balance'}`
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
