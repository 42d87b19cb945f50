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

/** Those go out that the fleet's order sent, or with no order the plan on screen. */
export function linesOfShift(fleet: FleetDetail, onScreen?: Plan): ShiftLine[] {
  const planned = (fleet.order?.plan ?? onScreen)?.fleet?.machines
  const sent = new Map(planned?.map((machine) => [machine.name, machine.sent]))
  return fleet.machines.map((machine) => {
    const isHeldByHand = own(fleet.break.fleet?.terms, String(machine.id))?.hold
    const held = !!isHeldByHand || sent.get(machine.name) === false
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
