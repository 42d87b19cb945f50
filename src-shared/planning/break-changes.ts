// The screen's one-click changes, as new settings for the break. Mid-break, a value is meant for the rest of it.
import type { SystemDetail } from '../api/systems'
import { connectedStagesOf, dutyInForce } from '../history/layout'
import { termsAfter } from '../model/change'
import type { Crew } from '../model/equipment'
import { termsSchema, type Terms } from '../model/fleet'
import { BEST_VALUE, MOST_FINISHING, MOST_RELIABLE, type Axis } from '../model/goal'
import { withinLimit } from '../model/tolerance'
import type { Change, CurveKind, Figures } from '../model/plan'
import type { BreakSettings } from '../model/system'
import { crewsAtBreak, limitsLeft, spentOn, tidy, typableLimit } from './present-break'

export type BreakEdit = (system: SystemDetail) => BreakSettings

export const withSettings =
  (settings: Partial<BreakSettings>): BreakEdit =>
  (system) => ({ ...system.break, ...settings })

const inTurn =
  (edits: BreakEdit[]): BreakEdit =>
  (system) =>
    edits.reduce((settings, edit) => edit({ ...system, break: settings }), system.break)

/** Sets a limit on the whole break, or with no value lifts it. */
export const withLimit =
  (of: Axis | 'reliability', value: number | undefined): BreakEdit =>
  (system) => {
    const { [of]: lifted, ...others } = system.break.limits
    return { ...system.break, limits: value === undefined ? others : { ...others, [of]: value } }
  }

/** Sets a limit on the work that is still to be planned, or with no value lifts it. */
export const withLimitLeft =
  (of: Axis, value: number | undefined): BreakEdit =>
  (system) => {
    const work = system.workThisBreak
    if (work.length === 0) return withLimit(of, value)(system)
    if (of === 'cost') return withLimit(of, value === undefined ? value : tidy(value + spentOn(work)))(system)
    return withSettings({ hoursLeft: { hours: value, workBefore: work.map(({ id }) => id) } })(system)
  }

export const withCrew =
  (name: string, crew: Partial<Crew>): BreakEdit =>
  (system) => {
    const changed = { people: 1, ...crewsAtBreak(system).get(name), ...crew }
    return withSettings({ crews: { ...system.break.crews, [name]: changed } })(system)
  }

/** Puts components, or their trains, first in their standby group. Only what differs from the set-up's order is kept. */
export const withDuty =
  (componentIds: string[]): BreakEdit =>
  (system) => {
    const wanted = [...new Set([...componentIds, ...(system.break.duty ?? [])])]
    return withSettings({ duty: dutyInForce(connectedStagesOf(system.setup), wanted) })(system)
  }

export type BreakPin = BreakSettings['pins'][number]

const withPins =
  (change: (pins: BreakPin[]) => BreakPin[]): BreakEdit =>
  (system) =>
    withSettings({ pins: change(system.break.pins) })(system)

/** It takes the place of the component's other pins, except that several actions may be ruled out. */
export function withPin(pin: BreakPin): BreakEdit {
  const rulesOutOne = ({ rule, action }: BreakPin): boolean => rule === 'skip' && action !== undefined
  const stays = (other: BreakPin): boolean =>
    other.componentId !== pin.componentId ||
    (rulesOutOne(other) && rulesOutOne(pin) && other.action !== pin.action)
  return withPins((pins) => [...pins.filter(stays), pin])
}

/** Forces a job on each of these components. */
export const withWorkOn = (componentIds: string[]): BreakEdit =>
  inTurn(componentIds.map((componentId) => withPin({ componentId, rule: 'do' })))

export const withoutPin = (pin: BreakPin): BreakEdit =>
  withPins((pins) =>
    pins.filter((other) => other.componentId !== pin.componentId || other.action !== pin.action),
  )

const withoutRanges: BreakEdit = (system) => {
  const { goal } = system.break
  if (goal.kind !== 'balance-cost-time') return system.break
  const { ranges, ...open } = goal
  return withSettings({ goal: open })(system)
}

const withTaskPutOff =
  (name: string): BreakEdit =>
  (system) => {
    const ids = system.setup.tasks?.flatMap((task) => (task.name === name ? task.id : [])) ?? []
    return withSettings({ putOff: [...new Set([...(system.break.putOff ?? []), ...ids])] })(system)
  }

export const withNeeded =
  (needed: number): BreakEdit =>
  (system) =>
    withSettings({ fleet: { terms: {}, ...system.break.fleet, needed } })(system)

/** Changes what a fleet asks of the machine with this name. */
export const withMachineTerms =
  (machine: string, changed: Partial<Terms>): BreakEdit =>
  (system) => {
    const id = system.machines?.find(({ name }) => name === machine)?.id
    if (id === undefined) return system.break
    const { needed = 0, terms = {} } = system.break.fleet ?? {}
    const own = termsSchema.parse({ ...terms[id], ...changed })
    return withSettings({ fleet: { needed, terms: { ...terms, [id]: own } } })(system)
  }

function editFor(change: Change): BreakEdit {
  switch (change.of) {
    case 'cost':
    case 'time':
      return withLimitLeft(change.of, change.value)
    case 'reliability':
      return withLimit(change.of, change.value > 0 ? change.value : undefined)
    case 'margin':
      return withSettings({ margin: change.value > 0 ? change.value : undefined })
    case 'people':
      return withCrew(change.crew, { people: change.value })
    case 'putOff':
      return withTaskPutOff(change.task)
    case 'needed':
      return withNeeded(change.value)
    case 'floor':
    case 'mayHold':
    case 'maySend':
      return withMachineTerms(change.machine, termsAfter(change))
    case 'pins':
      return withSettings({ pins: [] })
    case 'ranges':
      return withoutRanges
    case 'stock':
      return withSettings({})
  }
}

/** Stock is shared by all systems and is no setting of a break: those changes are left to the caller to suppose. */
export const withChanges = (changes: Change[]): BreakEdit => inTurn(changes.map(editFor))

export const withBestValue = inTurn([withLimitLeft('cost', undefined), withSettings({ goal: BEST_VALUE })])

/** The limits and goal under which a curve's point is the plan. The limit stays short of the `next` point, and any margin comes on top. */
export const withCurvePoint =
  (over: CurveKind, point: Figures, next?: Figures): BreakEdit =>
  (system) => {
    const axis = over === 'front' ? 'time' : over
    const rounded = typableLimit(point[axis])
    const needed = next && withinLimit(next[axis], rounded) ? point[axis] : rounded
    const margin = axis === 'time' ? system.break.margin : undefined
    const limit = withLimitLeft(axis, margin ? tidy(needed + margin) : needed)
    if (over === 'front') {
      const lifted = withLimitLeft('cost', undefined)
      return inTurn([lifted, limit, withSettings({ goal: { kind: 'min-cost' } })])(system)
    }
    const edits = [limit, withSettings({ goal: system.machines ? MOST_FINISHING : MOST_RELIABLE })]
    const floorInTheWay = (limitsLeft(system).reliability ?? 0) > point.reliability
    return inTurn(floorInTheWay ? [...edits, withLimit('reliability', undefined)] : edits)(system)
  }
