import type { studiesApi } from '@shared/api/studies'
import { localNow } from '@shared/model/clock'
import type { Context, Handlers } from './context'

export const studyHandlers = ({ store, solver }: Context): Handlers<typeof studiesApi> => ({
  'study.solve': (input, { signal }) => solver.run('study', input, { signal }),
  'study.curve': (input, options) => solver.run('studyCurve', input, options),
  'studies.list': () => store.studies.latest(),
  'studies.history': ({ id }) => store.studies.history(id),
  'studies.version': ({ id }) => store.studies.solved(id),
  'studies.save': ({ id, solved }) => store.write(() => store.studies.save(id, solved, localNow())),
  'studies.delete': ({ id }) => {
    store.studies.remove(id)
    return null
  },
})
