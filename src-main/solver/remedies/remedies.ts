// When no plan exists: which inputs are in the way, and what values would do. Each remedy has been solved.
import { applyChange } from '@shared/model/change'
import { own } from '@shared/model/fields'
import { MAX } from '@shared/model/limits'
import type { Change, Remedy } from '@shared/model/plan'
import { peopleIn, type Scenario } from '@shared/model/scenario'
import { actionsIn, crewsNamedIn } from '@shared/model/tasks'
import { partsOf } from '@shared/planning/jobs'
import { totalOf } from '../compile/measures'
import { demandForParts } from '../compile/parts'
import type { Figure } from '../compile/programme'
import { EVERYWHERE } from '../search/region'
import { fleetObstacles } from './fleet-obstacles'
import { anyPlan, fixedObstacle, someOfObstacle, type Obstacle } from './obstacle'
import { LIMIT_ON, limitAdmitting } from './rounding'
import { without, type Variants } from './variants'

const MOST_CREWS_IN_REMEDIES = 6
const GIVING_UP: Change['of'][] = ['reliability', 'putOff', 'needed', 'mayHold', 'floor']

function limitObstacle(variants: Variants, figure: Figure): Obstacle {
  const lift = (scenario: Scenario): Scenario => without(scenario, LIMIT_ON[figure])
  return {
    lift,
    async ease(scenario) {
      const plan = (await variants.open(lift(scenario))?.lexicographic([figure], EVERYWHERE))?.plan
      return plan && [limitAdmitting(plan, figure, scenario.margin)]
    },
  }
}

function stockObstacle(variants: Variants, demand: Map<string, number>): Obstacle {
  const lift = (scenario: Scenario): Scenario => ({ ...scenario, stock: Object.fromEntries(demand) })
  return {
    lift,
    /** Starts from the plan that draws fewest parts, then gives back each extra part that can be done without. */
    async ease(scenario) {
      const search = variants.open(lift(scenario))
      if (!search) return undefined
      const { groups } = search.programme
      const actionsOf = groups.flatMap((group) =>
        group.options.map((_, option) => group.jobsOf(option).map(({ action }) => action)),
      )
      const drawn = totalOf(
        'parts drawn',
        groups.length,
        Float64Array.from(actionsOf, (actions) =>
          [...partsOf(actions).values()].reduce((sum, count) => sum + count, 0),
        ),
      )
      const { plan: found } = await search.minimise(drawn, EVERYWHERE)
      const needed = partsOf(Array.from(found?.picks ?? []).flatMap((option) => actionsOf[option]))
      const inStock = (part: string): number => own(scenario.stock, part) ?? 0
      const changes = (): Change[] =>
        [...needed].flatMap(([part, value]) => (value > inStock(part) ? { of: 'stock', part, value } : []))
      for (const [part, count] of needed) {
        for (let fewer = count - 1; fewer >= inStock(part); fewer--) {
          needed.set(part, fewer)
          if (await anyPlan(variants, changes().reduce(applyChange, scenario))) continue
          needed.set(part, fewer + 1)
          break
        }
      }
      return found && changes()
    },
  }
}

/** A crew that has fewer people than some of its work takes. The largest team may not be needed. */
function teamObstacles(scenario: Scenario, variants: Variants): Obstacle[] {
  const { subsystems, tasks = [] } = scenario
  const work = subsystems.flatMap((subsystem) =>
    actionsIn(subsystem).map(({ crew = subsystem.crew, people = 1 }) => ({ crew, people })),
  )
  const teams = new Map<string, Set<number>>()
  for (const { crew, people } of [...work, ...tasks])
    if (people > peopleIn(scenario, crew)) teams.set(crew, (teams.get(crew) ?? new Set<number>()).add(people))
  return [...teams].map(([crew, sizes]) => {
    const changes = [...sizes].sort((a, b) => a - b).map((value): Change => ({ of: 'people', crew, value }))
    return {
      lift: (base) => applyChange(base, changes[changes.length - 1]),
      async ease(base) {
        for (const change of changes) if (await anyPlan(variants, applyChange(base, change))) return [change]
        return undefined
      },
    }
  })
}

/** A remedy that puts off more tasks is no plan for the same break. */
const MOST_PUT_OFF = 3

/** Those that a workshop can least easily change come first. */
function obstaclesIn(
  scenario: Scenario,
  variants: Variants,
  keepsTerms: boolean,
  mayPutOff = true,
): Obstacle[] {
  const demand = demandForParts(scenario)
  const figures = (['time', 'cost', 'hazard'] as const).filter(
    (figure) => scenario.limits[LIMIT_ON[figure]] !== undefined,
  )
  const due = (scenario.tasks ?? []).flatMap(({ name, due, open }): Change | [] =>
    due && !open ? { of: 'putOff', task: name } : [],
  )
  return [
    ...(mayPutOff && due.length > 0 ? [someOfObstacle(variants, due, MOST_PUT_OFF)] : []),
    ...(scenario.subsystems.some(({ pins }) => pins?.length)
      ? [fixedObstacle(variants, { of: 'pins' })]
      : []),
    ...(keepsTerms ? [] : fleetObstacles(scenario, variants)),
    ...teamObstacles(scenario, variants),
    ...(demand.size > 0 ? [stockObstacle(variants, demand)] : []),
    ...figures.map((figure) => limitObstacle(variants, figure)),
  ]
}

/** One more person in each crew, for the first few crews. */
export function extraPeople(scenario: Scenario, most: number): Extract<Change, { of: 'people' }>[] {
  return [...crewsNamedIn(scenario)]
    .map((crew) => ({ of: 'people' as const, crew, value: peopleIn(scenario, crew) + 1 }))
    .filter(({ value }) => value <= MAX.people)
    .slice(0, most)
}

/** For when no one change is enough: lifts everything, puts back what can be, then eases the rest no more than needed. */
async function severalChanges(
  scenario: Scenario,
  obstacles: Obstacle[],
  variants: Variants,
): Promise<Remedy[]> {
  const lifting = (base: Scenario, lifted: Obstacle[]): Scenario =>
    lifted.reduce((eased, obstacle) => obstacle.lift(eased), base)
  if (!(await anyPlan(variants, lifting(scenario, obstacles)))) return []
  let inTheWay = obstacles
  for (const obstacle of obstacles) {
    const others = inTheWay.filter((other) => other !== obstacle)
    if (await anyPlan(variants, lifting(scenario, others))) inTheWay = others
  }
  const changes: Change[] = []
  for (const [index, obstacle] of inTheWay.entries()) {
    const eased = await obstacle.ease(
      lifting(changes.reduce(applyChange, scenario), inTheWay.slice(index + 1)),
    )
    if (!eased) return []
    changes.push(...eased)
  }
  return [{ changes }]
}

/** With `keepsTerms`, what a fleet asks of its machines is not eased. */
export async function findRemedies(
  scenario: Scenario,
  variants: Variants,
  keepsTerms = false,
): Promise<Remedy[]> {
  if (await anyPlan(variants, scenario)) return [{ changes: [{ of: 'ranges' }] }]
  const obstacles = obstaclesIn(scenario, variants, keepsTerms)
  const people = scenario.limits.time === undefined ? [] : extraPeople(scenario, MOST_CREWS_IN_REMEDIES)
  const margin: Change[] =
    scenario.limits.time !== undefined && scenario.margin ? [{ of: 'margin', value: 0 }] : []
  const remedies: Remedy[] = []
  for (const obstacle of [
    ...obstacles.toReversed(),
    ...[...margin, ...people].map((change) => fixedObstacle(variants, change)),
  ]) {
    const changes = await obstacle.ease(scenario)
    const isNew = remedies.every((remedy) => JSON.stringify(remedy.changes) !== JSON.stringify(changes))
    if (changes?.length && isNew) remedies.push({ changes })
  }
  if (remedies.length === 0) remedies.push(...(await severalChanges(scenario, obstacles, variants)))
  else if (remedies.every(({ changes }) => GIVING_UP.includes(changes[0].of))) {
    // Giving up a floor, a machine or the work that is due is no way to meet it.
    const others = obstaclesIn(without(scenario, 'reliability'), variants, true, false)
    remedies.unshift(...(await severalChanges(scenario, others, variants)))
  }
  const putsOff = ({ changes }: Remedy): number => Number(changes.some(({ of }) => of === 'putOff'))
  remedies.sort((a, b) => putsOff(a) - putsOff(b))
  // A goal's own ranges were set for the old limits, and could shut out every plan that the new ones allow.
  const hasRanges =
    scenario.goal.kind === 'balance-cost-time' &&
    scenario.goal.method === 'fuzzy' &&
    scenario.goal.ranges !== undefined
  return hasRanges ? remedies.map(({ changes }) => ({ changes: [...changes, { of: 'ranges' }] })) : remedies
}
