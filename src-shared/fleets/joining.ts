// Between a fleet's machines one by one, and the one scenario and plan that hold them all.
import { inMachine, ownName, spansOf, type Fleet } from '../model/fleet'
import type { FleetFile, FleetSystem } from '../model/fleet-file'
import { MOST_RELIABLE } from '../model/goal'
import type { FleetPlan, Plan } from '../model/plan'
import type { Scenario } from '../model/scenario'
import { activitiesOf } from '../schedule/activities'
import { renamedEquipment, renamedWork, type Work } from './renaming'

export type FleetScenario = Scenario & { fleet: Fleet }

export const isFleet = (scenario: Scenario): scenario is FleetScenario => scenario.fleet !== undefined

/** A fleet's plan is taken apart by position, so it has to have just so many machines and subsystems. */
export const fitsFleet = (plan: Plan, machines: readonly unknown[], { subsystems }: Scenario): boolean =>
  plan.fleet?.machines.length === machines.length && plan.subsystems.length === subsystems.length

export function joinFleet({ systems, needed, ...workshop }: FleetFile): FleetScenario {
  const renamed = systems.map((system) => renamedEquipment(system, (own) => inMachine(system.name, own)))
  const blocks = renamed.flatMap((system) => system.blocks ?? [])
  const tasks = renamed.flatMap((system) => system.tasks ?? [])
  const machines = systems.map((system) => ({
    ...system,
    subsystems: system.subsystems.length,
    blocks: system.blocks?.length ?? 0,
    tasks: system.tasks?.length ?? 0,
  }))
  return {
    ...workshop,
    subsystems: renamed.flatMap((system) => system.subsystems),
    ...(blocks.length > 0 && { blocks }),
    ...(tasks.length > 0 && { tasks }),
    fleet: { needed, machines },
  }
}

function systemAt(scenario: FleetScenario, index: number): FleetSystem {
  const { subsystems, blocks, tasks, ...machine } = scenario.fleet.machines[index]
  const span = spansOf(scenario.fleet)[index]
  const own = {
    subsystems: scenario.subsystems.slice(...span.subsystems),
    blocks: scenario.blocks?.slice(...span.blocks),
    tasks: scenario.tasks?.slice(...span.tasks),
  }
  return { ...machine, ...renamedEquipment(own, (joined) => ownName(machine.name, joined)) }
}

/** The reverse of `joinFleet`. */
export function fleetFileOf(scenario: FleetScenario): FleetFile {
  const { fleet, subsystems, blocks, tasks, missionLength, failureCost, ...workshop } = scenario
  const systems = fleet.machines.map((_, index) => systemAt(scenario, index))
  return { ...workshop, needed: fleet.needed, systems }
}

/** One machine as a system of its own, with all of the fleet's stock, crews, budget and hours. */
export function machineScenario(scenario: FleetScenario, index: number): Scenario {
  const { fleet, subsystems, blocks, tasks, goal, ...workshop } = scenario
  const { worth, floor, mustRun, hold, type, failureCost, ...own } = systemAt(scenario, index)
  const timeSpread = own.timeSpread ?? scenario.timeSpread
  return {
    ...workshop,
    ...own,
    ...(timeSpread !== undefined && { timeSpread }),
    ...((failureCost > 0 || goal.kind === 'min-expected-cost') && { failureCost }),
    limits: floor > 0 ? { ...scenario.limits, reliability: floor } : scenario.limits,
    goal: goal.kind === 'max-finishing' ? MOST_RELIABLE : goal,
  }
}

function workOn(scenario: FleetScenario, plan: Plan, index: number): Work {
  const { name, ...sizes } = scenario.fleet.machines[index]
  const span = spansOf(scenario.fleet)[index]
  const tasks = new Set(scenario.tasks?.slice(...span.tasks).map((task) => task.name))
  const own = {
    subsystems: plan.subsystems
      .slice(...span.subsystems)
      .map((each) => (each.block === undefined ? each : { ...each, block: each.block - span.blocks[0] })),
    blocks: sizes.blocks > 0 ? plan.blocks?.slice(...span.blocks) : undefined,
    tasks: sizes.tasks > 0 ? plan.tasks?.filter((task) => tasks.has(task.name)) : undefined,
  }
  return renamedWork(own, (joined) => ownName(name, joined))
}

/** One machine's share of a fleet's plan, as a plan for its `machineScenario`. Its starts are on the fleet's clock. */
export function machinePlan(scenario: FleetScenario, plan: Plan, index: number): Plan {
  const { status, gap, solveMs, fleet } = plan
  const { before, reliability } = (fleet as FleetPlan).machines[index]
  const work = workOn(scenario, plan, index)
  const activities = activitiesOf(work)
  const cost = activities.reduce((sum, activity) => sum + activity.cost, 0)
  const time = activities.reduce((last, { end }) => Math.max(last, end), 0)
  const { failureCost } = scenario.fleet.machines[index]
  return {
    status,
    ...(gap !== undefined && { gap }),
    reliability,
    cost,
    time,
    ...(failureCost > 0 && { expectedCost: cost + failureCost * (1 - reliability) }),
    before,
    ...work,
    solveMs,
  }
}

/** A fleet's plan as the command's JSON has it. */
export function fleetResultOf(scenario: FleetScenario, plan: Plan): object {
  const { subsystems, blocks, tasks, fleet, reliability, before, threats, ...figures } = plan
  const { enough, machines } = fleet as FleetPlan
  const systems = machines.map((machine, index) => {
    const { cost, time, subsystems: worked, blocks = [], tasks = [] } = machinePlan(scenario, plan, index)
    return { ...machine, cost, time, subsystems: worked, blocks, tasks }
  })
  return { ...figures, enough, systems }
}
