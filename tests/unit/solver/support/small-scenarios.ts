// Seeded scenarios that are small enough for brute force, and full of what trips a solver: ties, twins and tight limits.
import type { Goal } from '@shared/model/goal'
import { componentsOf, scenarioSchema, type Scenario } from '@shared/model/scenario'
import { plant } from '../../../bench/support/plant'
import { seeded, type Random } from '../../support/random'
import { allPlans, countPlans, withinLimits } from './brute-force'
import { stagesIn } from './brute-structure'
import { connected } from './random-blocks'

export interface Traits {
  aged?: boolean
  people?: boolean
  pins?: boolean
  /** Mostly single components of a few makes, prices over four orders of magnitude, and often a floor at the best. */
  plant?: boolean
  /** Blocks and standby. If `divided`, a subsystem's components may stand in two top-level blocks. */
  blocks?: 'apart' | 'divided'
  /** Tasks, needs, jobs for several people or another crew, and several parts. */
  tasks?: boolean
}

const MOST_PLANS = 2500
/** Each has every order of its work tried. */
const MOST_ORDERED = { plans: 100, pieces: 9 }

function lifeFor(random: Random, aged: boolean) {
  if (aged && random.chance(0.8)) return { shape: random.pick([0.8, 1.5, 2, 3]), scale: random.int(200, 700) }
  return random.chance(0.6)
    ? { reliability: random.pick([0.6, 0.75, 0.8, 0.9]) }
    : { mtbf: random.int(200, 900) }
}

function actionsFor(random: Random, aged: boolean, coarse: boolean) {
  const price = () => ({
    cost: coarse ? 10 * random.int(0, 4) : random.int(10, 900) / 10,
    time: coarse ? random.int(0, 4) : random.int(1, 16) / 2,
  })
  const part = random.chance(0.6) ? random.pick(['Kit A', 'Kit B', 'Kit C']) : undefined
  return [
    ...(random.chance(0.85) ? [{ kind: 'repair', ...price() }] : []),
    ...(random.chance(0.6)
      ? [{ kind: 'replace', on: aged ? random.pick(['any', 'failed']) : 'failed', part, ...price() }]
      : []),
    ...(aged && random.chance(0.5)
      ? [{ kind: 'repair', name: 'service', on: random.pick(['any', 'working']), ageFactor: 0.4, ...price() }]
      : []),
  ]
}

function subsystemFor(random: Random, { aged = false, pins, tasks }: Traits, coarse: boolean) {
  const size = random.int(1, tasks ? 2 : 4)
  const actions = actionsFor(random, aged, coarse)
  const components = Array.from({ length: size }, (_, index) => ({
    tag: `C${index + 1}`,
    failed: random.chance(0.5),
    age: aged ? random.pick([0, 100, 100, random.int(0, 500)]) : 0,
    ...(aged && random.chance(0.15) && { life: lifeFor(random, aged) }),
    ...(aged && random.chance(0.1) && { actions: actionsFor(random, aged, coarse) }),
  }))
  const pinnable = components.filter(
    (component) => component.failed && !component.actions && actions.some(({ on }) => on !== 'working'),
  )
  const named = random.pick(actions.filter(({ on }) => on !== 'working'))
  return {
    needed: random.chance(0.65) ? 1 : random.int(1, size),
    life: lifeFor(random, aged),
    components,
    actions,
    crew: random.pick(['main', 'main', 'Electrical']),
    minJobs: random.chance(0.1) ? 1 : 0,
    overhead: random.chance(0.25)
      ? {
          cost: random.int(0, 9),
          costGrowth: 0.25,
          time: random.int(0, 3),
          timeGrowth: random.pick([0, 0.25]),
        }
      : undefined,
    pins: pinnable
      .filter(() => pins && random.chance(0.3))
      .map(({ tag }) => ({
        component: tag,
        rule: random.pick(['do', 'skip']),
        action: random.chance(0.5) ? (named.name ?? named.kind) : undefined,
      })),
  }
}

export function smallWorkshop(random: Random, traits: Traits, [fewest, most] = [2, 5]): Scenario {
  const coarse = random.chance(0.4)
  const subsystems = []
  for (let i = random.int(fewest, most); i > 0; i--) {
    subsystems.push(
      subsystems.length > 0 && random.chance(0.2)
        ? random.pick(subsystems)
        : subsystemFor(random, traits, coarse),
    )
  }
  const oneCrew = random.chance(0.4)
  const named = subsystems.map((subsystem, index) => ({
    ...subsystem,
    name: `S${index + 1}`,
    ...(oneCrew && { crew: 'main' }),
  }))
  return scenarioSchema.parse({
    format: 'turnaround/1',
    missionLength: 100,
    ...(traits.blocks ? connected(random, named, traits.blocks === 'divided') : { subsystems: named }),
    stock: { 'Kit A': random.int(0, 3), 'Kit B': random.int(1, 3), 'Kit C': random.int(1, 2) },
    crews: traits.people
      ? { main: { people: random.int(2, 3) }, Electrical: { people: random.int(1, 2) } }
      : {},
  })
}

/** Several of its subsystems are of one make, and so share a crew and a scarce part. */
function smallPlant(random: Random): Scenario {
  const { subsystems, ...whole } = plant(random, 24)
  const crews = Object.keys(whole.crews).map((crew) => [crew, { people: random.pick([1, 2, 2, 3]) }])
  const stock = Object.keys(whole.stock).map((part) => [part, random.int(0, 2)])
  return {
    ...whole,
    limits: {},
    subsystems: subsystems.slice(0, random.int(4, 8)),
    crews: Object.fromEntries(crews),
    stock: Object.fromEntries(stock),
  }
}

export function ordered(random: Random, scenario: Scenario): Scenario {
  const crew = () => random.pick(['main', 'main', 'Electrical'])
  const names = ['Isolate', 'Drain', 'Inspect'].slice(0, random.int(0, 3))
  const some = (of: string[], chance: number) => of.filter(() => random.chance(chance))
  const tasks = names.map((name, index) => ({
    name,
    crew: crew(),
    people: random.chance(0.15) ? 2 : 1,
    cost: random.pick([0, 10, 25]),
    time: random.pick([0, 0.5, 1, 2, 3]),
    closeTime: random.pick([0, 0, 1, 1.5]),
    needs: some(names.slice(0, index), 0.4),
    due: random.chance(0.15),
    open: random.chance(0.08),
  }))
  const varied = (actions) =>
    actions?.map((action) => ({
      ...action,
      needs: some(names, 0.2),
      ...(random.chance(0.3) && { people: 2 }),
      ...(random.chance(0.15) && { crew: crew() }),
      ...(random.chance(0.15) && { parts: { 'Kit B': random.int(0, 2), 'Kit C': 1 } }),
    }))
  const subsystems = scenario.subsystems.map((subsystem) => ({
    ...subsystem,
    needs: some(names, 0.25),
    actions: varied(subsystem.actions),
    components: componentsOf(subsystem).map((component, index) => ({
      ...component,
      actions: varied(subsystem.components[index].actions),
    })),
  }))
  return scenarioSchema.parse({ ...scenario, subsystems, tasks: tasks.reverse() })
}

export function mostPiecesIn({ subsystems, tasks = [] }: Scenario) {
  const lengths = [
    ...subsystems.map(({ overhead }) => overhead?.time),
    ...tasks.flatMap(({ time, closeTime }) => [time, closeTime]),
  ]
  return subsystems.flatMap(componentsOf).length + lengths.filter(Boolean).length
}

const isSmallEnough = (scenario: Scenario) =>
  mostPiecesIn(scenario) <= MOST_ORDERED.pieces && countPlans(scenario) <= MOST_ORDERED.plans

/** A scenario with no limits yet, and every plan that it has. */
function unlimited(random: Random, traits: Traits) {
  for (;;) {
    const plain = traits.plant ? smallPlant(random) : smallWorkshop(random, traits)
    const scenario = traits.tasks ? ordered(random, plain) : plain
    if (traits.tasks && !isSmallEnough(scenario)) continue
    const plans = countPlans(scenario) <= MOST_PLANS ? allPlans(scenario) : []
    if (plans.length >= 8) return { scenario, plans }
  }
}

function withSettings(random: Random, goal: Goal, scenario: Scenario, plans): Goal {
  if (!('method' in goal) || random.chance(0.5)) return goal
  const [first, second = first] = stagesIn(scenario).map(({ name }) => name)
  if (goal.kind === 'balance-subsystems')
    return { ...goal, order: random.pick([[second], [...new Set([second, first])]]) }
  const range = (axis) =>
    [random.pick(plans)[axis], random.pick(plans)[axis]].sort((a, b) => a - b) as [number, number]
  const weights = { cost: random.pick([0, 1, 1, 0.1]), time: random.pick([0, 1, 10, 25]) }
  return { ...goal, order: ['cost', 'time'], weights, ranges: { cost: range('cost'), time: range('time') } }
}

/** Limits are the figures of real plans, so they bind, often to the last digit. */
export function smallScenario(seed: number, goal: Goal, traits: Traits = {}) {
  const random = seeded(seed)
  const { scenario, plans } = unlimited(random, traits)
  const limit = (figure, probability) => (random.chance(probability) ? random.pick(plans)[figure] : undefined)
  const wantsLess = goal.kind !== 'max-reliability' && goal.kind !== 'balance-subsystems'
  const limits = {
    cost: limit('cost', 0.7),
    time: limit('time', 0.7),
    reliability: limit('reliability', wantsLess ? 0.9 : 0.25),
  }
  const best = withinLimits(plans, { ...limits, reliability: 0 }).reduce(
    (most, plan) => Math.max(most, plan.reliability),
    0,
  )
  if (traits.plant && best > 0 && random.chance(0.5)) limits.reliability = Math.floor(best * 1000) / 1000
  if (goal.kind === 'min-expected-cost') {
    // From a failure that is not worth any job to one that is worth all.
    scenario.failureCost = Math.round(random.pick(plans).cost * 10 ** random.between(-0.5, 2))
    if (random.chance(0.6)) limits.reliability = undefined
  }
  return {
    scenario: { ...scenario, limits, goal: withSettings(random, goal, scenario, plans) } satisfies Scenario,
    plans,
  }
}

/** `SEEDS=5000 npm run test:unit` searches much further than every run can afford to. */
export const seeds = (count: number) =>
  Array.from({ length: Number(process.env.SEEDS ?? count) }, (_, seed) => seed)
