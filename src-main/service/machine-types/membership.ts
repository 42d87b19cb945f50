// Who is of which type. A type has two machines or more, and a name that no other has, since a fleet file goes by it.
import type { MachineType } from '@shared/api/machine-types'
import { AppError } from '@shared/errors'
import type { Store } from '../../store'
import type { StoredType } from '../../store/queries/machine-types'
import type { StoredSystem } from '../../store/queries/systems'
import { namer } from '../systems/names'

export const typeDetail = (store: Store, type: StoredType): MachineType => ({
  ...type,
  machines: store.machineTypes
    .machines(type.id)
    .map((machine) => ({ ...machine, missions: store.log.count(machine.id, 'mission') })),
})

export function leaveType(store: Store, systemId: number): void {
  const type = store.machineTypes.of(systemId)
  if (!type) return
  store.machineTypes.assign(systemId)
  if (store.machineTypes.machines(type.id).length < 2) store.machineTypes.remove(type.id)
}

/** It counts as an edit: a window that was open before does not know that its next one would reach other machines. */
export function enterType(store: Store, systemId: number, type: StoredType): void {
  if (store.machineTypes.of(systemId)?.id === type.id) return
  leaveType(store, systemId)
  store.machineTypes.assign(systemId, type.id)
  const system = store.systems.get(systemId)
  store.systems.setSetup({ ...system, revision: system.revision + 1 })
}

/** The system's type, which is made if it has none. The caller gives a new one its second machine. */
export function typeFor(store: Store, system: StoredSystem, wanted = system.setup.name): StoredType {
  const known = store.machineTypes.of(system.id)
  if (known) return known
  const name = namer(store.machineTypes.list().map((type) => type.name))(wanted.trim())
  const type = { id: store.machineTypes.add(name), name }
  enterType(store, system.id, type)
  return type
}

export function renameType(store: Store, { id, name }: StoredType): void {
  const types = store.machineTypes.list()
  if (!types.some((type) => type.id === id))
    throw new AppError(
      'missing',
      'This type no longer exists. Its machines may have left it in another window.',
    )
  if (types.some((type) => type.id !== id && type.name === name))
    throw new AppError('invalid', `Another type is called “${name}”.`)
  store.machineTypes.rename(id, name)
}
