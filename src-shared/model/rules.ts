// The rules that tie one field to another, shared by scenario files and stored systems.
import type * as z from 'zod'
import { placedByComponent, stagesOf } from '../reliability/stages'
import { checkBlocks } from './block-rules'
import { blockNamesIn, type Block } from './blocks'
import {
  actionName,
  appliesTo,
  overheadFor,
  type Action,
  type Component,
  type Life,
  type Overhead,
} from './equipment'
import type { Goal } from './goal'
import { MAX } from './limits'
import type { Path, Report } from './report'
import { checkNeeds, checkTasks, type TaskLike } from './task-rules'

export const reportTo =
  (context: z.RefinementCtx): Report =>
  (path, message) =>
    context.addIssue({ code: 'custom', path, message })

/** Keeps a rule from running on values that are out of range, such as a billion components. */
export const onceWellFormed = {
  when: (payload: { issues: unknown[] }): boolean => payload.issues.length === 0,
}

interface SubsystemLike {
  id?: string
  name: string
  needed: number
  components: number | Component[]
  failed?: number
  life?: Life
  actions: Action[]
  overhead?: Overhead
  needs?: string[]
  pins?: { component: string; rule: 'do' | 'skip'; action?: string }[]
}

/** What the surroundings offer a subsystem. With no `stock`, any part name will do. */
export interface Surroundings {
  subsystems: SubsystemLike[]
  blocks?: Block[]
  missionLength?: number
  stock?: Record<string, number>
  tasks?: TaskLike[]
}

/** What an action may name. */
interface Known extends Pick<Surroundings, 'stock'> {
  tasks: ReadonlySet<string>
}

export const sizeOf = ({ components }: Pick<SubsystemLike, 'components'>): number =>
  typeof components === 'number' ? components : components.length

/** Calls `repeated` with the index of each key that an earlier one equals. */
export function eachRepeat(keys: readonly string[], repeated: (index: number) => void): void {
  const seen = new Set<string>()
  keys.forEach((key, index) => (seen.has(key) ? repeated(index) : seen.add(key)))
}

function checkActions(actions: Action[], { stock, tasks }: Known, path: Path, report: Report): void {
  actions.forEach((action, index) => {
    const checkPart = (part: string, ...place: string[]): void => {
      if (stock && !Object.hasOwn(stock, part))
        report([...path, index, ...place], `unknown part "${part}": the stock does not list it`)
    }
    if (action.part !== undefined) checkPart(action.part, 'part')
    for (const part in action.parts) checkPart(part, 'parts', part)
    checkNeeds(action.needs, tasks, [...path, index], report)
    const clashes = (other: Action): boolean =>
      actionName(other) === actionName(action) &&
      (other.on === action.on || [other.on, action.on].includes('any'))
    if (actions.findIndex(clashes) < index) {
      report(
        [...path, index, 'name'],
        `two actions are called "${actionName(action)}": give each its own name`,
      )
    }
  })
}

function checkComponents(subsystem: SubsystemLike, known: Known, path: Path, report: Report): void {
  const { components, failed, life } = subsystem
  const inheritsLife = typeof components === 'number' || components.some((component) => !component.life)
  if (!life && inheritsLife)
    report([...path, 'life'], 'is missing: give reliability, or mtbf, or shape and scale')
  if (typeof components === 'number') {
    if (failed !== undefined && failed > components) {
      report([...path, 'failed'], `${failed} have failed, but only ${components} components are fitted`)
    }
    return
  }
  if (failed)
    report([...path, 'failed'], 'goes with a count of components: mark listed components one by one')
  eachRepeat(
    components.map(({ tag }) => tag),
    (index) => report([...path, 'components', index, 'tag'], `duplicate tag "${components[index].tag}"`),
  )
  components.forEach(({ actions }, index) => {
    if (actions) checkActions(actions, known, [...path, 'components', index, 'actions'], report)
  })
}

function pinnedComponent(
  subsystem: SubsystemLike,
  tag: string,
): Pick<Component, 'failed' | 'actions'> | undefined {
  const { components, failed = 0 } = subsystem
  if (typeof components !== 'number') return components.find((component) => component.tag === tag)
  return /^[1-9]\d*$/.test(tag) && Number(tag) <= components ? { failed: Number(tag) <= failed } : undefined
}

function checkPins(subsystem: SubsystemLike, path: Path, report: Report): void {
  subsystem.pins?.forEach((pin, index) => {
    const component = pinnedComponent(subsystem, pin.component)
    if (!component)
      return report([...path, 'pins', index, 'component'], `no component is tagged "${pin.component}"`)
    const meant = (action: Action): boolean =>
      appliesTo(action, component.failed) && (pin.action === undefined || pin.action === actionName(action))
    if (
      (pin.rule === 'do' || pin.action !== undefined) &&
      !(component.actions ?? subsystem.actions).some(meant)
    ) {
      const which = pin.action === undefined ? 'no action' : `no action called "${pin.action}"`
      report([...path, 'pins', index, 'action'], `${which} applies to ${pin.component}`)
    }
  })
}

function needsMissionLength({ life, components }: SubsystemLike): boolean {
  const lives =
    typeof components === 'number' ? [life] : components.map((component) => component.life ?? life)
  return lives.some((used) => used && !('reliability' in used))
}

export function checkSubsystems(around: Surroundings, report: Report): void {
  const { subsystems, missionLength } = around
  const total = subsystems.reduce((sum, subsystem) => sum + sizeOf(subsystem), 0)
  if (total > MAX.components)
    return report(['subsystems'], `hold ${total} components; the limit is ${MAX.components}`)
  const known = { stock: around.stock, tasks: checkTasks(around.tasks ?? [], report) }
  const byComponent = placedByComponent(around)
  subsystems.forEach((subsystem, index) => {
    const path = ['subsystems', index]
    const size = sizeOf(subsystem)
    if (subsystem.needed > size && !byComponent.has(subsystem.id ?? subsystem.name)) {
      report([...path, 'needed'], `${subsystem.needed} are needed, but only ${size} components are fitted`)
    }
    const { cost, time } = overheadFor(subsystem.overhead, size)
    if (!Number.isFinite(cost + time)) report([...path, 'overhead'], `grows past any number at ${size} jobs`)
    checkNeeds(subsystem.needs, known.tasks, path, report)
    checkActions(subsystem.actions, known, [...path, 'actions'], report)
    checkComponents(subsystem, known, path, report)
    checkPins(subsystem, path, report)
  })
  const timed = missionLength === undefined ? subsystems.find(needsMissionLength) : undefined
  if (timed) report(['missionLength'], `is missing, and the life of "${timed.name}" depends on it`)
  checkBlocks(around, report)
}

export function checkScenario(
  scenario: Surroundings & { goal: Goal; failureCost?: number },
  report: Report,
): void {
  checkSubsystems(scenario, report)
  const { goal, subsystems, blocks = [] } = scenario
  if (goal.kind === 'max-finishing')
    report(['goal', 'kind'], 'is the goal of a fleet: for one system, use max-reliability')
  if (goal.kind === 'min-expected-cost' && scenario.failureCost === undefined)
    report(['failureCost'], 'is missing: min-expected-cost needs to know what a failed mission costs')
  if (goal.kind !== 'balance-subsystems' || !goal.order) return
  const names = new Set(stagesOf(scenario).map(({ name }) => name))
  const { order } = goal
  order.forEach((listed, index) => {
    if (names.has(listed)) return
    const cause = [...subsystems.map(({ name }) => name), ...blocks.flatMap(blockNamesIn)].includes(listed)
      ? `"${listed}" is part of a block: name its top-level block instead`
      : `no subsystem is called "${listed}"`
    report(['goal', 'order', index], cause)
  })
  eachRepeat(order, (index) => report(['goal', 'order', index], `"${order[index]}" is listed twice`))
}
