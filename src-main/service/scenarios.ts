import type { scenariosApi } from '@shared/api/scenarios'
import { AppError } from '@shared/errors'
import { localNow } from '@shared/model/clock'
import type { Context, Handlers } from './context'

export const scenarioHandlers = ({ store }: Context): Handlers<typeof scenariosApi> => ({
  'scenarios.list': (owner) => store.scenarios.list(owner),
  'scenarios.get': ({ id }) => store.scenarios.get(id),
  'scenarios.save': (saved) =>
    store.write(() => {
      if (saved.systemId) store.systems.get(saved.systemId)
      if (saved.fleetId) store.fleets.get(saved.fleetId)
      return store.scenarios.summary(store.scenarios.add({ ...saved, savedAt: localNow() }))
    }),
  'scenarios.rename': ({ id, name, was }) =>
    store.write(() => {
      const stored = store.scenarios.summary(id).name
      if (was !== undefined && was !== stored)
        throw new AppError(
          'conflict',
          `This scenario was renamed “${stored}” in another window, so your name has not been saved.`,
        )
      store.scenarios.rename(id, name)
      return store.scenarios.summary(id)
    }),
  'scenarios.delete': ({ id }) => {
    store.scenarios.remove(id)
    return null
  },
})
