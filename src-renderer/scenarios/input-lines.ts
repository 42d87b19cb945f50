// Where the inputs of two saved scenarios differ, in words.
import { own } from '@shared/model/fields'
import {
  componentsOf,
  peopleIn,
  type FittedComponent,
  type Scenario,
  type Subsystem,
} from '@shared/model/scenario'
import { crewsNamedIn, type Task } from '@shared/model/tasks'
import { tagLabel, crewLabel } from '@shared/planning/jobs'
import { failureCostsIn } from '@shared/planning/value'
import type { Format } from '@shared/text/format'
import { goalTitle } from '@shared/text/goals'
import { connectionsOf, dutyOrders } from './connections'
import { machineTermLines } from './fleet-lines'
import {
  both,
  ifAny,
  isOfFleet,
  changeLine,
  differing,
  listed,
  numberLine,
  wordLine,
  type Line,
  type Pair,
} from './lines'

/** Subsystems by name. A scenario file may use a name twice. */
export function byName({ subsystems }: Scenario): Map<string, Subsystem> {
  const named = new Map<string, Subsystem>()
  subsystems.forEach((subsystem, index) =>
    named.set(named.has(subsystem.name) ? `${subsystem.name} (${index + 1})` : subsystem.name, subsystem),
  )
  return named
}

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
    const { needed, overhead, minJobs, crew, standby, needs = [] } = subsystem
    const components = componentsOf(subsystem).map(({ tag, life, actions }) =>
      JSON.stringify([tag, life, actions]),
    )
    // With standby, their order is that of duty, which has a line of its own.
    return JSON.stringify([
      needed,
      overhead,
      minJobs,
      crew,
      needs,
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

function taskLines(name: string, pair: Pair<Task | undefined>): Line[] {
  function standing(task: Task | undefined): string {
    if (task?.open) return task.closeTime > 0 ? 'Already open' : 'Already done'
    return !task ? 'Not set up' : task.due ? 'Due' : 'When needed'
  }
  const setUp = ({ crew, people, cost, time, closeTime, needs, timeSpread }: Task): string =>
    JSON.stringify([crew, people, cost, time, closeTime, needs, timeSpread])
  const [first, second] = pair
  return [
    wordLine(`Task ${name}`, both(pair, standing)),
    ...(first && second ? [changeLine(`Task ${name}: set-up`, both([first, second], setUp))] : []),
  ]
}

/** No line where a failed mission has no cost on either side. */
function failureCostLines(scenarios: Pair<Scenario>, format: Format): Line[] {
  const label = 'Cost of a failed mission'
  const costs = both(scenarios, failureCostsIn)
  if (costs.every(({ length }) => length <= 1))
    return ifAny(
      label,
      both(costs, ([cost]) => cost || undefined),
      format.money,
    )
  const span = (all: number[]): string =>
    [...new Set([Math.min(...all), Math.max(...all)])].map(format.money).join(' to ')
  return [
    wordLine(
      label,
      both(costs, (all) => (all.length > 0 ? span(all) : 'None')),
    ),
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
    ...ifAny(
      'Margin',
      of(({ margin }) => margin || undefined),
      format.hours,
    ),
    ...ifAny(
      'Spread of hours',
      of(({ timeSpread }) => timeSpread || undefined),
      format.percent,
      format.points,
    ),
    ...(isOfFleet(pair)
      ? [
          numberLine(
            'Machines needed',
            of(({ fleet }) => fleet?.needed || undefined),
            format.number,
          ),
        ]
      : [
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
        ]),
    ...failureCostLines(scenarios, format),
    ...machineTermLines(
      scenarios,
      scenarios.some((scenario) => failureCostsIn(scenario).length > 1),
      format,
    ),
    ...differing([
      numberLine(
        'Mean age of components',
        of((scenario) => meanAge(fitted(scenario))),
        format.usage,
      ),
      ...every((scenario) => [...crewsNamedIn(scenario)]).map((crew) =>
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
      ...every(({ tasks = [] }) => tasks.map(({ name }) => name)).flatMap((name) =>
        taskLines(
          name,
          both(scenarios, ({ tasks }) => tasks?.find((task) => task.name === name)),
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
