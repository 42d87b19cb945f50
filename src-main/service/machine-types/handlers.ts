import type { machineTypesApi } from '@shared/api/machine-types'
import type { Context, Handlers } from '../context'
import { addMembers, createFleet } from '../fleets/members'
import { expectRevision } from '../revision'
import { formatFor } from '../settings'
import { joinType, previewJoin, systemsToJoin } from './join'
import { leaveType, renameType, typeDetail } from './membership'
import { addMachines } from './new-machines'

export const machineTypeHandlers = ({ store }: Context): Handlers<typeof machineTypesApi> => ({
  'machineTypes.list': () =>
    store.read(() => store.machineTypes.list().map((type) => typeDetail(store, type))),

  'machineTypes.addMachines': ({ systemId, names, typeName, fleet }) =>
    store.write(() => {
      const trimmed = names.map((name) => name.trim())
      const systemIds = addMachines(store, store.systems.get(systemId), trimmed, typeName)
      if (!fleet) return { systemIds }
      if ('name' in fleet) {
        const fleetId = createFleet(store, { ...fleet, systemIds: [systemId, ...systemIds] })
        return { systemIds, fleetId }
      }
      addMembers(store, store.fleets.get(fleet.id).id, systemIds)
      return { systemIds, fleetId: fleet.id }
    }),

  'machineTypes.previewJoin': ({ systemIds, locale }) =>
    store.read(() => previewJoin(store, systemsToJoin(store, systemIds), formatFor(store, locale))),

  'machineTypes.join': ({ systems: quoted, typeName }) =>
    store.write(() => {
      const systems = systemsToJoin(
        store,
        quoted.map(({ id }) => id),
      )
      systems.forEach(({ setup, revision }, index) =>
        expectRevision(`The set-up of ${setup.name}`, quoted[index].revision, revision),
      )
      return typeDetail(store, joinType(store, systems, typeName))
    }),

  'machineTypes.leave': ({ systemId }) =>
    store.write(() => {
      leaveType(store, store.systems.get(systemId).id)
      return null
    }),

  'machineTypes.rename': ({ id, name }) =>
    store.write(() => {
      const type = { id, name: name.trim() }
      renameType(store, type)
      return typeDetail(store, type)
    }),
})
