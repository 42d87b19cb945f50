import { fleetShare, machinesOf } from '../fleets/joined-break'
import { joinFleet } from '../fleets/joining'
import { mapPlaces, type Block } from '../model/blocks'
import {
  actionName,
  appliesTo,
  overheadFor,
  type Action,
  type Component,
  type Life,
} from '../model/equipment'
import { own } from '../model/fields'
import { termsSchema } from '../model/fleet'
import { MOST_RELIABLE, type Goal } from '../model/goal'
import { FORMAT, type Pin, type Scenario, type Subsystem } from '../model/scenario'
import type { BreakSettings, Setup, SubsystemSetup } from '../model/system'
import { lifeOver } from '../reliability/life'
import { blocksHolding, stagesOf } from '../reliability/stages'
import { inDutyOrder } from './duty'
import { crewsAtBreak, limitsLeft, type SystemAtBreak } from './present-break'
import { tasksAtBreak } from './tasks-at-break'

interface BreakSoFar {
  /** By component id. */
  jobsDone: Map<string, number>
  /** Subsystem ids. */
  overheadPaid: Set<string>
  pins: Map<string, BreakSettings['pins']>
}

function breakSoFar(system: SystemAtBreak): BreakSoFar {
  const soFar: BreakSoFar = { jobsDone: new Map(), overheadPaid: new Set(), pins: new Map() }
  for (const { jobs, overheads } of system.workThisBreak ?? []) {
    for (const { componentId } of jobs)
      soFar.jobsDone.set(componentId, (soFar.jobsDone.get(componentId) ?? 0) + 1)
    for (const { subsystemId } of overheads) soFar.overheadPaid.add(subsystemId)
  }
  for (const pin of system.break.pins) {
    soFar.pins.set(pin.componentId, [...(soFar.pins.get(pin.componentId) ?? []), pin])
  }
  return soFar
}

/** A pin is stale once no action that it means applies: the job is done, or the set-up has changed. */
function pinsInForce(component: Component, subsystem: SubsystemSetup, pins: BreakSettings['pins']): Pin[] {
  const open = (component.actions ?? subsystem.actions).filter((action) =>
    appliesTo(action, component.failed),
  )
  return pins
    .filter((pin) => open.some((action) => pin.action === undefined || pin.action === actionName(action)))
    .map(({ componentId, hoursToGo, ...pin }) => ({ component: component.tag, ...pin }))
}

const whatIsLeft = (
  actions: Action[],
  { action: named, hoursToGo }: BreakSettings['pins'][number],
): Action[] =>
  actions.map((action) =>
    actionName(action) === named ? { ...action, time: hoursToGo ?? action.time } : action,
  )

function subsystemOf(setup: SubsystemSetup, system: SystemAtBreak, soFar: BreakSoFar): Subsystem {
  const { id, overhead, ...fields } = setup
  const usual = system.setup.missionLength
  const forMission = <Holder extends { life?: Life }>(holder: Holder): Holder =>
    holder.life
      ? { ...holder, life: lifeOver(holder.life, system.break.missionLength ?? usual, usual) }
      : holder
  const pins: Pin[] = []
  let jobsDone = 0
  const components = setup.components.map(({ id: componentId, installedAfter, ...fitted }) => {
    const { failed, age } = own(system.condition, componentId) ?? fitted
    const component: Component = { ...forMission(fitted), failed, age }
    const done = soFar.jobsDone.get(componentId) ?? 0
    jobsDone += done
    const pinned = soFar.pins.get(componentId)
    const started = pinned?.find(({ hoursToGo }) => hoursToGo !== undefined)
    if (done > 0 && !failed) component.actions = []
    else if (done === 0 && started)
      component.actions = whatIsLeft(component.actions ?? setup.actions, started)
    if (pinned) pins.push(...pinsInForce(component, setup, pinned))
    return component
  })
  const subsystem: Subsystem = {
    ...forMission(fields),
    components,
    minJobs: Math.max(0, setup.minJobs - jobsDone),
  }
  // Overhead that is still owed has already grown by the jobs done.
  if (overhead && !soFar.overheadPaid.has(id))
    subsystem.overhead = { ...overhead, ...overheadFor(overhead, jobsDone) }
  if (pins.length > 0) subsystem.pins = pins
  return subsystem
}

/** The cost of a failed mission may have been taken out. A priority order may name a subsystem that has since been renamed, removed, or put into a block. */
function goalInForce(goal: Goal, setup: Setup): Goal {
  if (goal.kind === 'max-finishing' || (goal.kind === 'min-expected-cost' && setup.failureCost === undefined))
    return MOST_RELIABLE
  if (goal.kind !== 'balance-subsystems' || !goal.order) return goal
  const names = new Set(stagesOf(setup).map(({ name }) => name))
  const holders = blocksHolding(setup)
  const ids = new Map(setup.subsystems.map(({ id, name }) => [name, id]))
  const blocksFor = (name: string): string[] =>
    holders.get(ids.get(name) ?? '')?.flatMap((index) => setup.blocks?.[index].name ?? []) ?? []
  return {
    ...goal,
    order: [...new Set(goal.order.flatMap((name) => (names.has(name) ? name : blocksFor(name))))],
  }
}

/** The set-up's blocks, with names and tags in place of ids. */
export function namedBlocks({ subsystems, blocks = [] }: Setup): Block[] {
  const names = new Map<string, string>()
  for (const { id, name, components } of blocks.length > 0 ? subsystems : []) {
    names.set(id, name)
    for (const component of components) names.set(component.id, component.tag)
  }
  return blocks.map((block) =>
    mapPlaces(block, (place) => ({
      ...place,
      subsystem: names.get(place.subsystem) ?? '',
      ...(place.component !== undefined && { component: names.get(place.component) }),
    })),
  )
}

/** Each machine poses its own question, and the fleet has the one budget, store and set of crews. */
function scenarioOfFleet(fleet: SystemAtBreak): Scenario {
  const settings = fleetShare(fleet.break)
  const { needed = 0, terms } = settings.fleet ?? {}
  const systems = machinesOf(fleet).map((machine) => {
    const { format, stock, crews, limits, margin, goal, failureCost = 0, ...equipment } = scenarioOf(machine)
    const { hold, ...asked } = own(terms, String(machine.id)) ?? termsSchema.parse({})
    return {
      ...equipment,
      name: machine.name,
      ...(machine.type && { type: machine.type.name }),
      failureCost,
      ...asked,
      ...(hold && { hold, mustRun: false }),
    }
  })
  const { reliability, ...limits } = limitsLeft(fleet)
  return joinFleet({
    format: FORMAT,
    name: fleet.setup.name,
    systems,
    needed,
    stock: fleet.stock,
    crews: Object.fromEntries(crewsAtBreak(fleet)),
    limits,
    ...(!!settings.margin && { margin: settings.margin }),
    goal: settings.goal,
  })
}

/** The question that a system poses now: mid-break, the rest of the break. Its subsystems are in the set-up's order. */
export function scenarioOf(system: SystemAtBreak): Scenario {
  if (system.machines) return scenarioOfFleet(system)
  const { break: settings } = system
  const setup = inDutyOrder(system.setup, settings.duty)
  const soFar = breakSoFar(system)
  const subsystems = setup.subsystems.map((subsystem) => subsystemOf(subsystem, system, soFar))
  return {
    format: FORMAT,
    name: setup.name,
    missionLength: settings.missionLength ?? setup.missionLength,
    subsystems,
    ...(!!setup.blocks?.length && { blocks: namedBlocks(setup) }),
    ...(!!setup.tasks?.length && { tasks: tasksAtBreak(system) }),
    ...(!!setup.timeSpread && { timeSpread: setup.timeSpread }),
    stock: system.stock,
    crews: Object.fromEntries(crewsAtBreak(system)),
    limits: limitsLeft(system),
    ...(!!settings.margin && { margin: settings.margin }),
    goal: goalInForce(settings.goal, setup),
    ...(setup.failureCost !== undefined && { failureCost: setup.failureCost }),
  }
}
