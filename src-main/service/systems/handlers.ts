import type { systemsApi } from '@shared/api/systems'
import { AppError } from '@shared/errors'
import { withLastDone } from '@shared/history/last-done'
import type { Context, Handlers } from '../context'
import { setArchived } from '../fleets/members'
import { leaveType } from '../machine-types/membership'
import { expectRevision } from '../revision'
import { unstarted } from './break'
import { readDetail, summaryOf } from './detail'
import { mapComponents } from './equipment'
import { createFromScenario } from './from-scenario'
import { freeSystemName } from './names'
import { createSystem, updateSystem } from './save'

export const systemHandlers = ({ store }: Context): Handlers<typeof systemsApi> => ({
  'systems.list': () =>
    store.read(() => store.systems.names().map(({ id }) => summaryOf(store, store.systems.get(id)))),

  'systems.get': ({ id }) => readDetail(store, id),

  'systems.create': ({ setup }) => readDetail(store, createSystem(store, setup)),

  'systems.fromScenario': ({ scenario }) => {
    const { id, notes } = createFromScenario(store, scenario)
    return { ...readDetail(store, id), notes }
  },

  'systems.update': ({ id, revision, setup, ownTags }) =>
    store.write(() => {
      const system = store.systems.get(id)
      expectRevision('The set-up', revision, system.revision)
      updateSystem(store, system, setup, { ownTags })
      return readDetail(store, id)
    }),

  'systems.setBreak': ({ id, revision, break: settings }) =>
    store.write(() => {
      expectRevision('This break', revision, store.systems.get(id).breakRevision)
      store.systems.setBreak(id, settings)
      return { breakRevision: revision + 1 }
    }),

  'systems.copy': ({ id }) =>
    store.write(() => {
      const system = readDetail(store, id)
      const { condition, recurring } = system
      const setup = withLastDone(system.setup, recurring)
      const asItStands = mapComponents(setup, (component) => ({ ...component, ...condition[component.id] }))
      const name = freeSystemName(store, setup.name, ' (copy)')
      return readDetail(store, createSystem(store, { ...asItStands, name }, unstarted(system.break)))
    }),

  'systems.archive': ({ id, archived }) =>
    store.write(() => {
      setArchived(store, id, archived)
      return readDetail(store, id)
    }),

  'systems.delete': ({ id }) =>
    store.write(() => {
      const { archived, setup } = store.systems.get(id)
      if (!archived) throw new AppError('invalid', `Archive ${setup.name} before deleting it.`)
      const parts = store.stock.examplePartsOf(id)
      leaveType(store, id)
      store.systems.remove(id)
      for (const part of parts) store.stock.remove(part)
      return null
    }),
})
