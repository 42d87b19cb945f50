// A fleet by its definitions, with none of the solver's code: every way to send or hold each machine, then the best.
import type { FleetFile } from '@shared/model/fleet-file'
import type { Scenario } from '@shared/model/scenario'
import { atLeast, by, exceedsStock, fits, leastBy, product, sum, timerFor, treatmentsOf } from './brute-force'

const HELD = { sent: false, reliability: 0, risk: Infinity, cost: 0, parts: [], pieces: [] }

/** Every plan that the stock and crews allow, whatever the limits and whatever the fleet asks of its machines. */
export function allFleetPlans({ systems, stock, crews }: FleetFile) {
  const timeOf = timerFor(
    crews,
    systems.some(({ tasks }) => tasks),
  )
  const ways = systems.map((system) => [
    HELD,
    ...treatmentsOf({ ...system, stock } as unknown as Scenario).map((way) => ({ ...way, sent: true })),
  ])
  return product(ways).flatMap((machines) => {
    if (
      exceedsStock(
        machines.flatMap(({ parts }) => parts),
        stock,
      )
    )
      return []
    const time = timeOf(machines.flatMap(({ pieces }) => pieces))
    return time < Infinity ? { machines, cost: sum(machines.map(by.cost)), time } : []
  })
}

export type BruteFleetPlan = ReturnType<typeof allFleetPlans>[number]

/** Those that keep the limits and the machines' terms, with their figures. */
export function allowedIn({ systems, limits, needed }: FleetFile, plans: BruteFleetPlan[]) {
  const keepsTerms = ({ sent, reliability }, index: number) => {
    const { hold, mustRun, floor, subsystems } = systems[index]
    const isPinned = subsystems.some(({ pins = [] }) => pins.some(({ rule }) => rule === 'do'))
    return sent ? !hold && reliability >= floor * (1 - 1e-12) : hold || !(mustRun || isPinned)
  }
  return plans
    .filter(
      ({ machines }) => machines.every(keepsTerms) && machines.filter(({ sent }) => sent).length >= needed,
    )
    .filter(({ cost, time }) => fits(cost, limits.cost) && fits(time, limits.time))
    .map((plan) => {
      const atRisk = (weight: string) =>
        sum(plan.machines.map(({ risk }, i) => -systems[i][weight] * Math.expm1(-risk)))
      const finishing = sum(plan.machines.map(({ reliability }, i) => systems[i].worth * reliability))
      return { ...plan, finishing, lost: atRisk('worth'), expectedCost: plan.cost + atRisk('failureCost') }
    })
}

export function bestForFleet(file: FleetFile, plans: BruteFleetPlan[]) {
  const lost = (plan) => plan.lost
  const aim = {
    'max-finishing': lost,
    'min-expected-cost': (plan) => plan.expectedCost,
    'min-cost': by.cost,
    'min-time': by.time,
  }
  return leastBy(allowedIn(file, plans), aim[file.goal.kind], lost, by.cost, by.time)
}

export const chanceOfEnough = (needed: number, machines: { reliability: number }[]) =>
  atLeast(
    needed,
    machines.map(({ reliability }) => reliability),
  )
