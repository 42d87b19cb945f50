// What the shift dialog holds: a mission for each machine, which is logged if it went out.
import { blankMission, missionFrom, type MissionForm } from '@renderer/history/mission-form'
import type { InputOf } from '@shared/api'
import type { FleetDetail } from '@shared/api/fleets'
import type { Member } from '@shared/api/systems'
import { keyInFleet } from '@shared/history/shift'
import { own } from '@shared/model/fields'
import type { Mission } from '@shared/model/log'
import type { Plan } from '@shared/model/plan'
import type { Answers } from '@shared/model/question'
import { markRaw } from 'vue'

export interface ShiftLine {
  machine: Member
  wentOut: boolean
  /** The order, the plan or the user held it. */
  held: boolean
  form: MissionForm
}

function heldBy({ order, machines }: FleetDetail, onScreen?: Plan): Set<number> {
  const ids = order?.machineIds ?? machines.map(({ id }) => id)
  const planned = (order?.plan ?? onScreen)?.fleet?.machines ?? []
  return new Set(planned.flatMap(({ sent }, index) => (sent ? [] : ids[index])))
}

/** All go out but those that are held by hand, by the fleet's order or, with no order, by the plan on screen. */
export function linesOfShift(fleet: FleetDetail, onScreen?: Plan): ShiftLine[] {
  const heldByPlan = heldBy(fleet, onScreen)
  return fleet.machines.map((machine) => {
    const held = heldByPlan.has(machine.id) || !!own(fleet.break.fleet?.terms, String(machine.id))?.hold
    return { machine: markRaw(machine), wentOut: !held, held, form: blankMission(machine) }
  })
}

export const missionsOf = (
  lines: readonly ShiftLine[],
  common: Pick<Mission, 'at' | 'note'>,
): InputOf<'log.recordShift'>['missions'] =>
  lines.map(({ machine, form }) => ({ systemId: machine.id, mission: missionFrom(form, common) }))

export const answersOf = (lines: readonly ShiftLine[]): Answers =>
  Object.fromEntries(
    lines.flatMap(({ machine, form }) =>
      Object.entries(form.answers).map(([key, answer]) => [keyInFleet(machine.id, key), answer]),
    ),
  )
