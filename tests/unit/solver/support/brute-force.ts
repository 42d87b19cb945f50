// The model by its definitions, with none of the solver's code: list every plan, then take the best.
import { componentsOf, type Scenario, type Subsystem } from '@shared/model/scenario'
import { shortestSchedule, withTasks, type Piece } from './brute-schedule'
import { blockReliability, placesOf, stagesIn, withStandby } from './brute-structure'

export const same = (a: number, b: number) =>
  a === b || Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b)) + 1e-15
export const fits = (value: number, limit = Infinity) => value <= limit || same(value, limit)
export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0)

export function product<Item>(lists: Item[][]): Item[][] {
  return lists.reduce<Item[][]>(
    (rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])),
    [[]],
  )
}

function unitOf({ failed, life, age }, action) {
  if (!action) return failed ? undefined : { life, age }
  return { life, age: action.kind === 'replace' ? 0 : age * action.ageFactor }
}

function survival(unit, mission) {
  if (!unit) return 0
  const { life, age } = unit
  if ('reliability' in life) return life.reliability
  if ('mtbf' in life) return Math.exp(-mission / life.mtbf)
  return Math.exp((age / life.scale) ** life.shape - ((age + mission) / life.scale) ** life.shape)
}

export function atLeast(needed: number, chances: number[]) {
  const outcomes = product(
    chances.map((chance) => [
      [1, chance],
      [0, 1 - chance],
    ]),
  )
  const enough = outcomes.filter((outcome) => sum(outcome.map(([up]) => up)) >= needed)
  return sum(enough.map((outcome) => outcome.reduce((all, [, chance]) => all * chance, 1)))
}

/** Every way to treat a subsystem that meets its pins and least number of jobs, whether it then runs or not. */
function choicesOf(subsystem: Subsystem, mission?: number) {
  const components = componentsOf(subsystem)
  const allowed = components.map((component) =>
    [
      undefined,
      ...component.actions.filter(
        ({ on }) => on === 'any' || on === (component.failed ? 'failed' : 'working'),
      ),
    ].filter((action) =>
      (subsystem.pins ?? []).every((pin) => {
        const meant =
          action !== undefined && (pin.action === undefined || pin.action === (action.name ?? action.kind))
        return pin.component !== component.tag || meant === (pin.rule === 'do')
      }),
    ),
  )
  return product(allowed).flatMap((actions) => {
    const done = actions.filter((action) => action !== undefined)
    if (done.length < subsystem.minJobs) return []
    const { cost = 0, costGrowth = 0, time = 0, timeGrowth = 0 } = subsystem.overhead ?? {}
    const units = components.map((component, i) => unitOf(component, actions[i]))
    const chances = units.map((unit) => survival(unit, mission))
    const byTag = (values) => Object.fromEntries(components.map(({ tag }, i) => [tag, values[i]]))
    const { needed, standby } = subsystem
    return {
      reliability: standby
        ? withStandby(
            needed,
            standby.start,
            units.map((unit) => [unit]),
            mission,
          )
        : atLeast(needed, chances),
      units: byTag(units),
      chances: byTag(chances),
      cost: sum(done.map((action) => action.cost)) + cost * Math.exp(costGrowth * done.length),
      jobs: [
        ...done.map(({ crew = subsystem.crew, people, time, needs = [] }) => ({
          crew,
          people,
          time,
          needs: [...needs, ...(subsystem.needs ?? [])],
        })),
        ...(time > 0 ? [{ crew: subsystem.crew, time: time * Math.exp(timeGrowth * done.length) }] : []),
      ],
      parts: done.flatMap(({ part = [], parts = {} }) =>
        Object.entries(parts)
          .flatMap(([name, count]) => new Array(count).fill(name))
          .concat(part),
      ),
    }
  })
}

export function leastLongestLoad(tasks: number[], people: number) {
  let best = Infinity
  const loads = new Array(people).fill(0)
  const place = (index: number) => {
    if (Math.max(...loads) >= best) return
    if (index === tasks.length) return void (best = Math.max(...loads))
    loads.forEach((load, person) => {
      if (loads.indexOf(load) < person) return
      loads[person] = load + tasks[index]
      place(index + 1)
      loads[person] = load
    })
  }
  place(0)
  return best
}

export const countPlans = (scenario: Scenario) =>
  scenario.subsystems.reduce(
    (count, subsystem) => count * choicesOf(subsystem, scenario.missionLength).length,
    1,
  )

/** `chosen` has a choice for each of the stage's own subsystems, by index. */
const reliabilityOf = (stage, scenario: Scenario, chosen) =>
  stage.block ? blockReliability(stage.block, scenario, chosen) : chosen[stage.own[0]].reliability

export const exceedsStock = (parts: string[], stock: Scenario['stock']) =>
  parts.some((part) => parts.filter((other) => other === part).length > stock[part])

/** Every way to leave the system able to run within the stock. Order and teams count only with a list of `tasks`. */
export function treatmentsOf(scenario: Scenario) {
  const { subsystems, missionLength, stock } = scenario
  const stages = stagesIn(scenario)
  return product(subsystems.map((subsystem) => choicesOf(subsystem, missionLength))).flatMap((chosen) => {
    const parts = chosen.flatMap((choice) => choice.parts)
    if (exceedsStock(parts, stock)) return []
    const each = stages.map((stage) => reliabilityOf(stage, scenario, chosen))
    if (each.includes(0)) return []
    const jobs = chosen.flatMap((choice) => choice.jobs)
    const { pieces = jobs, cost = 0 } = scenario.tasks ? withTasks(scenario, jobs) : {}
    const risk = -sum(each.map(Math.log))
    return { each, risk, reliability: Math.exp(-risk), cost: sum(chosen.map(by.cost)) + cost, parts, pieces }
  })
}

/** Gives the least time that some pieces of work take. */
export function timerFor(crews: Scenario['crews'], isOrdered: boolean) {
  const peopleIn = (crew: string) => crews[crew]?.people ?? 1
  const loads = new Map<string, number>()
  function loadOf(crew: string, pieces: Piece[]) {
    const tasks = pieces.flatMap((piece) => (piece.crew === crew ? piece.time : [])).sort((a, b) => b - a)
    const key = `${crew} ${tasks}`
    if (!loads.has(key)) loads.set(key, leastLongestLoad(tasks, peopleIn(crew)))
    return loads.get(key)!
  }
  return (pieces: Piece[]) =>
    isOrdered
      ? shortestSchedule(pieces, peopleIn)
      : Math.max(0, ...[...new Set(pieces.map(({ crew }) => crew))].map((crew) => loadOf(crew, pieces)))
}

/** Every plan that the crews can do, whatever the limits. */
export function allPlans(scenario: Scenario) {
  const timeOf = timerFor(scenario.crews, !!scenario.tasks)
  return treatmentsOf(scenario)
    .map(({ parts, pieces, ...plan }) => ({ ...plan, time: timeOf(pieces) }))
    .filter(({ time }) => time < Infinity)
}

export type BrutePlan = ReturnType<typeof allPlans>[number]

export const withinLimits = (plans: BrutePlan[], limits: Scenario['limits']) =>
  plans.filter(
    (plan) =>
      fits(plan.cost, limits.cost) &&
      fits(plan.time, limits.time) &&
      plan.reliability >= (limits.reliability ?? 0) * (1 - 1e-12),
  )

/** Keeps those that tie for the least of each measure in turn, and gives the first that is left. */
export function leastBy<Item>(items: Item[], ...measures: ((item: Item) => number)[]): Item | undefined {
  for (const measure of measures) {
    const least = items.reduce((low, item) => Math.min(low, measure(item)), Infinity)
    items = items.filter((item) => same(measure(item), least))
  }
  return items[0]
}

export const by = {
  risk: (plan: BrutePlan) => plan.risk,
  cost: (plan: { cost: number }) => plan.cost,
  time: (plan: BrutePlan) => plan.time,
}

function subsystemMeasures(scenario: Scenario, plans: BrutePlan[], { method, order = [] }) {
  const { subsystems, limits, missionLength } = scenario
  const affordable = withinLimits(plans, { ...limits, reliability: 0 })
  const stages = stagesIn(scenario)
  const upper = stages.map((_, i) => Math.max(...affordable.map((plan) => plan.each[i])))
  if (method === 'goal')
    return [(plan) => sum(upper.map((best, i) => (same(best, plan.each[i]) ? 0 : best - plan.each[i])))]
  if (method === 'fuzzy') {
    const lower = stages.map((stage) => {
      const ways = product(stage.own.map((i) => choicesOf(subsystems[i], missionLength))).map((own) => ({
        cost: sum(own.map(by.cost)),
        hours: sum(own.flatMap((choice) => choice.jobs).map(by.time)),
        reliability: reliabilityOf(
          stage,
          scenario,
          Object.fromEntries(stage.own.map((i, at) => [i, own[at]])),
        ),
      }))
      return leastBy(
        ways,
        by.cost,
        (way) => way.hours,
        (way) => -way.reliability,
      )!.reliability
    })
    const membership = (value, i) =>
      upper[i] <= lower[i] + 1e-14 ? 1 : Math.min(1, Math.max(0, (value - lower[i]) / (upper[i] - lower[i])))
    return [(plan) => -Math.min(...plan.each.map(membership)) - 1e-4]
  }
  const rank = (i) => (order.includes(stages[i].name) ? order.indexOf(stages[i].name) : order.length)
  const isIn = ({ block }, { name }, { tag }) =>
    !block || placesOf(block).some((place) => place.subsystem === name && (place.component ?? tag) === tag)
  const failed = (i) =>
    stages[i].own.flatMap((own) =>
      componentsOf(subsystems[own]).filter(
        (component) => component.failed && isIn(stages[i], subsystems[own], component),
      ),
    ).length
  const turns = stages.map((_, i) => i).sort((a, b) => rank(a) - rank(b) || failed(b) - failed(a))
  return turns.map((i) => (plan) => -Math.log(plan.each[i]))
}

/** The goal's best plan with its shortfall or satisfaction, or nothing if no plan exists. */
export function bruteForce(scenario: Scenario, plans = allPlans(scenario)) {
  const { goal } = scenario
  let allowed = withinLimits(plans, scenario.limits)
  if (allowed.length === 0) return undefined
  const expectedCostOf = ({ cost, risk }) => cost - scenario.failureCost! * Math.expm1(-risk)
  let measures
  let offset = 0
  if (goal.kind === 'balance-subsystems') measures = subsystemMeasures(scenario, plans, goal)
  else if (goal.kind === 'balance-cost-time') {
    const cheapest = leastBy(allowed, by.cost, by.time)!
    const quickest = leastBy(allowed, by.time, by.cost)!
    const { cost = 1, time = 1 } = goal.weights ?? {}
    const ranges = {
      cost: [cheapest.cost, quickest.cost],
      time: [quickest.time, cheapest.time],
      ...goal.ranges,
    }
    const membership = (value, [ideal, worst]) =>
      same(ideal, worst) ? 1 : Math.min(1, (worst - value) / (worst - ideal))
    if (goal.method === 'fuzzy')
      allowed = withinLimits(allowed, { cost: ranges.cost[1], time: ranges.time[1] })
    offset = cost * cheapest.cost + time * quickest.time
    measures = {
      goal: [(plan) => cost * plan.cost + time * plan.time],
      fuzzy: [
        (plan) => -Math.min(membership(plan.cost, ranges.cost), membership(plan.time, ranges.time)) - 1e-4,
      ],
      priority: (goal.order ?? ['time', 'cost']).map((axis) => by[axis]),
    }[goal.method]
  } else if (goal.kind === 'min-expected-cost') measures = [expectedCostOf]
  else measures = [{ 'max-reliability': by.risk, 'min-cost': by.cost, 'min-time': by.time }[goal.kind]]

  const best = leastBy(allowed, ...measures, by.risk, by.cost, by.time)
  const method = 'method' in goal ? goal.method : undefined
  return (
    best && {
      ...best,
      expectedCost: scenario.failureCost === undefined ? undefined : expectedCostOf(best),
      shortfall: method === 'goal' ? measures[0](best) - offset : undefined,
      satisfaction: method === 'fuzzy' ? -measures[0](best) - 1e-4 : undefined,
    }
  )
}
