// Between a fleet's break as one, and the shares of it that the fleet and each machine keep.
import type { FleetDetail } from '../api/fleets'
import type { Member, SystemDetail } from '../api/systems'
import { own } from '../model/fields'
import { FLEET_GOALS, MOST_FINISHING } from '../model/goal'
import type { BreakSettings } from '../model/system'
import { joinedId, machineIdOf, ownId } from './ids'

/** The length that was chosen for the next mission, if it is the same for all. */
function commonLength(machines: readonly Member[]): number | undefined {
  const [length, ...others] = new Set(machines.map((machine) => machine.break.missionLength))
  return others.length === 0 ? length : undefined
}

export function joinedBreak({ machines, break: settings }: FleetDetail): BreakSettings {
  const idsOf = (list: 'putOff' | 'duty'): string[] =>
    machines.flatMap((machine) => machine.break[list]?.map((id) => joinedId(machine.id, id)) ?? [])
  const [putOff, duty, missionLength] = [idsOf('putOff'), idsOf('duty'), commonLength(machines)]
  return {
    ...settings,
    pins: machines.flatMap(({ id, break: { pins } }) =>
      pins.map((pin) => ({ ...pin, componentId: joinedId(id, pin.componentId) })),
    ),
    ...(putOff.length > 0 && { putOff }),
    ...(duty.length > 0 && { duty }),
    ...(missionLength !== undefined && { missionLength }),
  }
}

/** A goal that only one system can have, as a point on the budget curve sets, becomes the fleet's usual one. */
export function fleetShare(joined: BreakSettings): BreakSettings {
  const { pins, putOff, duty, missionLength, inHand, ...settings } = joined
  const { reliability, ...limits } = settings.limits
  const goal = FLEET_GOALS.find(({ kind }) => kind === settings.goal.kind) ?? MOST_FINISHING
  return { ...settings, limits, goal, pins: [] }
}

/** Each machine's break, with its share of the joined one. Its own limits, goal and crews stay. */
export function machineShares(machines: readonly Member[], joined: BreakSettings): BreakSettings[] {
  const isLengthChanged = joined.missionLength !== commonLength(machines)
  return machines.map((machine) => {
    const isOwn = (id: string): boolean => machineIdOf(id) === machine.id
    const share = (list: 'putOff' | 'duty'): Partial<BreakSettings> => {
      const ids = (joined[list] ?? []).filter(isOwn).map((id) => ownId(machine, id))
      return ids.length > 0 || machine.break[list] ? { [list]: ids } : {}
    }
    return {
      ...machine.break,
      pins: joined.pins
        .filter(({ componentId }) => isOwn(componentId))
        .map((pin) => ({ ...pin, componentId: ownId(machine, pin.componentId) })),
      ...share('putOff'),
      ...share('duty'),
      ...(isLengthChanged && { missionLength: joined.missionLength }),
    }
  })
}

type Joined = Pick<SystemDetail, 'break'> & Partial<Pick<SystemDetail, 'condition' | 'order' | 'machines'>>

/** The machines of a fleet that is seen as one system, with what has since been made of its break and condition. */
export function machinesOf({ machines = [], break: joined, condition, order }: Joined): Member[] {
  const startsAt = joined.startsAt ?? (order?.state === 'open' ? order.startsAt : undefined)
  const shares = machineShares(machines, joined)
  return machines.map((machine, index) => ({
    ...machine,
    break: { ...shares[index], startsAt },
    condition: Object.fromEntries(
      Object.entries(machine.condition).map(([id, state]) => [
        id,
        own(condition, joinedId(machine.id, id)) ?? state,
      ]),
    ),
  }))
}
