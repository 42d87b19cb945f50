// What two saved scenarios have in common and where they differ, in words.
import type { SavedScenario } from '@shared/api/scenarios'
import { own } from '@shared/model/fields'
import { isPlan, type Plan } from '@shared/model/plan'
import {
  componentsOf,
  peopleIn,
  type FittedComponent,
  type Scenario,
  type Subsystem,
} from '@shared/model/scenario'
import { actionLabel, fullName, tagLabel, crewLabel, leftFailed } from '@shared/planning/jobs'
import { activitiesOf } from '@shared/schedule/activities'
import { proofLabel } from '@shared/planning/wording'
import type { Format } from '@shared/text/format'
import { goalTitle } from '@shared/text/goals'
import { connectionsOf, dutyOrders } from './connections'

export type Pair<Value = SavedScenario> = readonly [Value, Value]

export interface Line {
  label: string
  values: Pair<string>
  /** From the first to the second: "+120". Empty where they agree. */
  difference: string
}

const NONE = 'None'
const DIFFERS = 'Differs'

const both = <From, To>([first, second]: Pair<From>, change: (value: From) => To): Pair<To> => [
  change(first),
  change(second),
]

const wordLine = (label: string, values: Pair<string>): Line => ({
  label,
  values,
  difference: values[0] === values[1] ? '' : DIFFERS,
})

function numberLine(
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

function chanceLine(label: string, chances: Pair<number | undefined>, format: Format): Line {
  const known = chances.filter((chance) => chance !== undefined)
  const spelt = format.chances(known)
  return numberLine(label, chances, (chance) => spelt[known.indexOf(chance)], format.points)
}

const differing = (lines: Line[]): Line[] => lines.filter(({ difference }) => difference)

const planOf = ({ result }: SavedScenario): Plan | undefined => (isPlan(result) ? result : undefined)

export function figureLines(pair: Pair, format: Format): Line[] {
  const plans = both(pair, planOf)
  const of = (figure: (plan: Plan) => number): Pair<number | undefined> =>
    both(plans, (plan) => plan && figure(plan))
  return [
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
    numberLine(
      'Cost',
      of((plan) => plan.cost),
      format.money,
    ),
    numberLine(
      'Elapsed time',
      of((plan) => plan.time),
      format.hours,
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

/** Subsystems by name. A scenario file may use a name twice. */
function byName({ subsystems }: Scenario): Map<string, Subsystem> {
  const named = new Map<string, Subsystem>()
  subsystems.forEach((subsystem, index) =>
    named.set(named.has(subsystem.name) ? `${subsystem.name} (${index + 1})` : subsystem.name, subsystem),
  )
  return named
}

const listed = (words: string[]): string => words.join(', ') || NONE

const changeLine = (label: string, [first, second]: Pair<string>): Line =>
  wordLine(label, ['As it was', first === second ? 'As it was' : 'Changed'])

function subsystemLines(name: string, pair: Pair<Subsystem | undefined>): Line[] {
  const [first, second] = pair
  if (!first || !second)
    return [
      wordLine(
        name,
        both(pair, (subsystem) => (subsystem ? 'Fitted' : 'Not fitted')),
      ),
    ]
  const line = (what: string, words: (subsystem: Subsystem) => string[]): Line =>
    wordLine(
      `${name}: ${what}`,
      both([first, second], (subsystem) => listed(words(subsystem))),
    )
  const setUp = (subsystem: Subsystem): string => {
    const { needed, overhead, minJobs, crew, standby } = subsystem
    const components = componentsOf(subsystem).map(({ tag, life, actions }) =>
      JSON.stringify([tag, life, actions]),
    )
    // With standby, their order is that of duty, which has a line of its own.
    return JSON.stringify([
      needed,
      overhead,
      minJobs,
      crew,
      standby,
      standby ? components.sort() : components,
    ])
  }
  return [
    line('failed', (subsystem) =>
      componentsOf(subsystem).flatMap(({ failed, tag }) => (failed ? tagLabel(tag) : [])),
    ),
    line('pins', ({ pins = [] }) =>
      pins.map(
        ({ rule, action, component }) =>
          `${rule === 'do' ? 'Do' : 'Leave'} ${action ? `${action} on ` : ''}${tagLabel(component)}`,
      ),
    ),
    changeLine(`${name}: set-up`, both([first, second], setUp)),
  ]
}

/** The limits and the goal, then whatever else differs. */
export function inputLines(pair: Pair, format: Format): Line[] {
  const scenarios = both(pair, ({ scenario }) => scenario)
  const of = (input: (scenario: Scenario) => number | undefined): Pair<number | undefined> =>
    both(scenarios, input)
  const every = (names: (scenario: Scenario) => string[]): string[] => [...new Set(scenarios.flatMap(names))]
  const fitted = ({ subsystems }: Scenario): FittedComponent[] => subsystems.flatMap(componentsOf)
  const meanAge = (components: FittedComponent[]): number =>
    components.reduce((sum, { age }) => sum + age, 0) / components.length
  const subsystems = both(scenarios, byName)
  const duties = both(scenarios, dutyOrders)
  const goal = wordLine(
    'Goal',
    both(scenarios, (scenario) => goalTitle(scenario.goal)),
  )
  if (!goal.difference && JSON.stringify(scenarios[0].goal) !== JSON.stringify(scenarios[1].goal))
    goal.difference = 'Its settings differ'
  return [
    goal,
    numberLine(
      'Budget',
      of(({ limits }) => limits.cost),
      format.money,
    ),
    numberLine(
      'Hours',
      of(({ limits }) => limits.time),
      format.hours,
    ),
    numberLine(
      'Reliability floor',
      of(({ limits }) => limits.reliability),
      format.percent,
      format.points,
    ),
    numberLine(
      'Mission length',
      of(({ missionLength }) => missionLength),
      format.usage,
    ),
    ...differing([
      numberLine(
        'Mean age of components',
        of((scenario) => meanAge(fitted(scenario))),
        format.usage,
      ),
      ...every((scenario) => scenario.subsystems.map(({ crew }) => crew)).map((crew) =>
        numberLine(
          `People in ${crewLabel(crew)}`,
          of((scenario) => peopleIn(scenario, crew)),
          format.number,
        ),
      ),
      ...every(({ stock }) => Object.keys(stock)).map((part) =>
        numberLine(
          `Stock of ${part}`,
          of(({ stock }) => own(stock, part)),
          format.number,
        ),
      ),
      changeLine('How it is connected', both(scenarios, connectionsOf)),
      ...[...new Set(duties.flatMap((orders) => [...orders.keys()]))].map((name) =>
        wordLine(
          `${name}: order of duty`,
          both(duties, (orders) => listed(orders.get(name) ?? [])),
        ),
      ),
      ...[...new Set(subsystems.flatMap((named) => [...named.keys()]))].flatMap((name) =>
        subsystemLines(
          name,
          both(subsystems, (named) => named.get(name)),
        ),
      ),
    ]),
  ]
}

/** A line for each component that has a job in either plan. */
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
  return [...components].map((label) =>
    wordLine(
      label,
      both(jobs, (actions) => actions.get(label) ?? 'No job'),
    ),
  )
}
