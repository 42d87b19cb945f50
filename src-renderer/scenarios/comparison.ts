// What the plans of two saved scenarios have in common and where they differ, in words.
import type { SavedScenario } from '@shared/api/scenarios'
import { isPlan, type Plan } from '@shared/model/plan'
import { actionLabel, fullName, leftFailed } from '@shared/planning/jobs'
import { onTimeFigure, onTimePerCent } from '@shared/planning/on-time-wording'
import { expectedMoney, hasFailureCost, riskOf } from '@shared/planning/value'
import { proofLabel } from '@shared/planning/wording'
import { activitiesOf } from '@shared/schedule/activities'
import type { Format } from '@shared/text/format'
import { fleetFigureLines } from './fleet-lines'
import { byName } from './input-lines'
import { both, ifAny, isOfFleet, chanceLine, numberLine, wordLine, type Line, type Pair } from './lines'

export const planOf = ({ result }: SavedScenario): Plan | undefined => (isPlan(result) ? result : undefined)

export function figureLines(pair: Pair, format: Format): Line[] {
  const plans = both(pair, planOf)
  const of = (figure: (plan: Plan) => number): Pair<number | undefined> =>
    both(plans, (plan) => plan && figure(plan))
  const scenarios = both(pair, ({ scenario }) => scenario)
  const ifPriced = (figure: (plan: Plan) => number | undefined): Pair<number | undefined> =>
    both(pair, (saved) =>
      isPlan(saved.result) && hasFailureCost(saved.scenario) ? figure(saved.result) : undefined,
    )
  const expected = (amount: number): string => expectedMoney(amount, format)
  const chances = [
    chanceLine(
      'Chance of finishing the mission',
      of((plan) => plan.reliability),
      format,
    ),
    chanceLine(
      'Chance with no work',
      of((plan) => plan.before),
      format,
    ),
  ]
  return [
    ...(isOfFleet(pair) ? fleetFigureLines(scenarios, plans, format) : chances),
    numberLine(
      'Cost',
      of((plan) => plan.cost),
      format.money,
    ),
    ...ifAny('Risk', ifPriced(riskOf), expected),
    ...ifAny(
      'Expected cost',
      ifPriced((plan) => plan.expectedCost),
      expected,
    ),
    numberLine(
      'Elapsed time',
      of((plan) => plan.time),
      format.hours,
    ),
    ...ifAny(
      'Chance to end on time (an estimate)',
      both(plans, (plan) => plan?.onTime && onTimePerCent(plan.onTime) / 100),
      (chance) => onTimeFigure(chance, format),
      (gap) => format.points(Math.round(gap * 100) / 100),
    ),
    ...ifAny(
      'Tasks',
      both(plans, (plan) => plan?.tasks?.length),
      format.number,
    ),
    numberLine(
      'Jobs',
      of((plan) => activitiesOf(plan).filter(({ job }) => job).length),
      format.number,
    ),
    numberLine(
      'Stays failed',
      of((plan) => leftFailed(plan).length),
      format.number,
    ),
    wordLine(
      'Result',
      both(plans, (plan) => (plan ? proofLabel(plan, format) : 'No plan')),
    ),
  ]
}

/** A line for each task that either plan does, and each component that has a job in either. */
export function jobLines(pair: Pair): Line[] {
  const jobs = both(pair, (saved) => {
    const names = [...byName(saved.scenario).keys()]
    const planned = planOf(saved)?.subsystems ?? []
    return new Map(
      planned.flatMap((subsystem, index) =>
        subsystem.jobs.map(({ component, action }) => [
          fullName(component, names[index]),
          actionLabel(action),
        ]),
      ),
    )
  })
  const components = new Set(jobs.flatMap((actions) => [...actions.keys()]))
  const tasks = both(both(pair, planOf), (plan) => new Set(plan?.tasks?.map(({ name }) => name)))
  return [
    ...[...new Set(tasks.flatMap((names) => [...names]))].map((name) =>
      wordLine(
        `Task: ${name}`,
        both(tasks, (names) => (names.has(name) ? 'Planned' : 'Not planned')),
      ),
    ),
    ...[...components].map((label) =>
      wordLine(
        label,
        both(jobs, (actions) => actions.get(label) ?? 'No job'),
      ),
    ),
  ]
}
