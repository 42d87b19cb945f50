// Makes one type of systems that exist. Each keeps its own ids, so its history, pins and orders are not touched.
import type { Joining } from '@shared/api/machine-types'
import { AppError } from '@shared/errors'
import type { Setup } from '@shared/model/system'
import { counterpartsByName, counterpartsInType, idsIn, type Counterparts } from '@shared/setup/counterparts'
import type { Format } from '@shared/text/format'
import type { Store } from '../../store'
import type { StoredType } from '../../store/queries/machine-types'
import type { StoredSystem } from '../../store/queries/systems'
import { setupChanges } from '../imports/setup-changes'
import { areSameSetup } from '../systems/equipment'
import { lostTasksInWords } from '../systems/lost-tasks'
import { updateSystem } from '../systems/save'
import { changesOnJoining, pairsByOrder } from './differences'
import { enterType, leaveType, typeFor } from './membership'
import { withSetupOf } from './shared-setup'

export function systemsToJoin(store: Store, ids: readonly number[]): StoredSystem[] {
  if (new Set(ids).size < ids.length) throw new AppError('invalid', 'A system is listed twice.')
  return ids.map((id) => store.systems.get(id))
}

function fitTo(
  store: Store,
  model: StoredSystem,
  machine: StoredSystem,
): { setup: Setup; counterparts: Counterparts; isMember: boolean } {
  const isMember = machine.id === model.id || store.machineTypes.siblingsOf(model.id).includes(machine.id)
  const counterparts = (isMember ? counterpartsInType : counterpartsByName)(model.setup, machine.setup)
  return { setup: withSetupOf(model.setup, machine.setup, counterparts), counterparts, isMember }
}

/** The first system has the set-up that the others would take. */
export const previewJoin = (store: Store, systems: readonly StoredSystem[], format: Format): Joining[] =>
  systems.map((machine) => {
    const [model] = systems
    const { setup, counterparts, isMember } = fitTo(store, model, machine)
    const left = store.machineTypes.of(machine.id)
    const changes = isMember
      ? []
      : [
          ...(left ? [`Leaves the type “${left.name}”.`] : []),
          ...changesOnJoining(machine.setup, setup, format),
          ...lostTasksInWords(store, machine, setup),
          ...pairsByOrder(model.setup, machine.setup, counterparts),
        ]
    const loses = counterparts.size < idsIn(machine.setup).length
    return { id: machine.id, revision: machine.revision, name: setup.name, changes, loses }
  })

/** The others take the first system's set-up, and join its type or a new one. */
export function joinType(
  store: Store,
  [model, ...others]: readonly StoredSystem[],
  typeName?: string,
): StoredType {
  const joining = others
    .map((machine) => ({ machine, ...fitTo(store, model, machine) }))
    .filter(({ isMember }) => !isMember)
  // First, so that the new set-up does not reach the machines that they leave behind.
  for (const { machine } of joining) leaveType(store, machine.id)
  const type = typeFor(store, model, typeName)
  for (const { machine, setup } of joining) {
    if (!areSameSetup(setup, machine.setup)) updateSystem(store, machine, setup)
    enterType(store, machine.id, type)
  }
  return type
}

/** Where nobody can be asked: joins those that have the first one's set-up already, and says which have not. */
export function joinAlike(store: Store, typeName: string, systemIds: readonly number[]): string[] {
  const [model, ...others] = systemsToJoin(store, systemIds)
  const unlike = others.filter(
    (machine) => setupChanges(machine.setup, fitTo(store, model, machine).setup).length > 0,
  )
  const alike = others.filter((machine) => !unlike.includes(machine))
  if (alike.length > 0) joinType(store, [model, ...alike], typeName)
  return unlike.map(
    ({ setup }) =>
      `"${setup.name}" is left out of the type "${typeName}": its set-up differs from that of "${model.setup.name}".`,
  )
}
