// A fleet's shift: a mission in the log of each machine that went out.
import type { CheckedInputOf } from '@shared/api'
import type { ShiftUndo } from '@shared/api/log'
import { AppError } from '@shared/errors'
import { lastMissionIn } from '@shared/history/order'
import type { Store } from '../../store'
import { askerFor, onMachine, type Asker } from '../asking'
import { startFleetBreak } from '../fleets/break'
import { takingPart } from '../fleets/roll'
import { recordEntry } from './record'
import { takeBack, withUndo } from './undo'

/** Call it inside a transaction. */
export function recordShift(
  store: Store,
  { fleetId, missions }: Pick<CheckedInputOf<'log.recordShift'>, 'fleetId' | 'missions'>,
  asker: Asker,
): ShiftUndo {
  const { name } = store.fleets.get(fleetId)
  const members = takingPart(store, fleetId).map(({ id }) => id)
  const lastEnds = members.map((id) => lastMissionIn(store.log.all(id))?.at ?? '')
  const logged = new Set<number>()

  const undo = missions.map(({ systemId, mission }) => {
    const system = store.systems.get(systemId)
    if (!members.includes(systemId))
      throw new AppError('conflict', `${system.setup.name} is not one of the machines of ${name}.`)
    if (logged.has(systemId)) throw new AppError('invalid', `${system.setup.name} is in the shift twice.`)
    logged.add(systemId)
    const record = (): unknown => recordEntry(store, system, mission, askerFor(system, asker))
    return { systemId, undo: onMachine(system, () => withUndo(store, systemId, record))[1] }
  })
  // A shift that is logged late, behind a later one or for a machine that was forgotten, leaves the present break alone.
  if (missions.some(({ mission }) => lastEnds.every((end) => mission.at > end)))
    startFleetBreak(store, fleetId)
  return undo
}

export function takeShiftBack(store: Store, shift: ShiftUndo): void {
  for (const { systemId, undo } of shift)
    onMachine(store.systems.get(systemId), () => takeBack(store, systemId, undo))
}
