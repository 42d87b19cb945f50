import type { logApi } from '@shared/api/log'
import { doubtsIn, isStanding } from '@shared/history/doubts'
import type { StoredEntry } from '../../store/queries/log'
import { questionOf, UNASKED, writeOrAsk } from '../asking'
import type { Context, Handlers } from '../context'
import { readFleet } from '../fleets/detail'
import { expectRevision } from '../revision'
import { formatFor } from '../settings'
import { detailOf, readDetail } from '../systems/detail'
import { choiceFor, doubtsSoFar, settleDoubts } from './doubts'
import { removeEntry } from './edit'
import { recordEntry } from './record'
import { runningIn } from './running'
import { recordShift, takeShiftBack } from './shift'
import { setFailed } from './tap'
import { takeBack, withUndo } from './undo'

const QUESTIONS_LISTED = 20

export function logHandlers({ store }: Context): Handlers<typeof logApi> {
  function unchangedEntry({ id, revision }: { id: number; revision: number }): StoredEntry {
    const stored = store.log.get(id)
    expectRevision('This entry', revision, stored.entry.revision)
    return stored
  }

  return {
    'log.list': ({ systemId, ...range }) =>
      store.read(() => ({
        entries: store.log.page(systemId, range),
        total: store.log.count(systemId, range.kind),
      })),

    'log.record': ({ systemId: given, entry, replaces, ...asking }) =>
      writeOrAsk(store, asking, (asker) => {
        const replaced = replaces && unchangedEntry(replaces)
        const system = store.systems.get(replaced?.systemId ?? given)
        const [logged, undo] = withUndo(store, system.id, () =>
          recordEntry(store, system, entry, asker, replaced),
        )
        return { entry: structuredClone(logged), system: readDetail(store, system.id), undo }
      }),

    'log.recordShift': (shift) =>
      writeOrAsk(store, shift, (asker) => {
        const undo = recordShift(store, shift, asker)
        return { fleet: readFleet(store, shift.fleetId), undo }
      }),

    'log.undoShift': ({ fleetId, undo }) =>
      store.write(() => {
        takeShiftBack(store, undo)
        return readFleet(store, fleetId)
      }),

    'log.running': ({ systemId, mission, replaces }) =>
      store.read(() => runningIn(store, store.systems.get(systemId), mission, replaces)),

    'log.undo': ({ systemId, undo }) =>
      store.write(() => {
        takeBack(store, systemId, undo)
        return readDetail(store, systemId)
      }),

    'log.questions': ({ systemId, locale }) =>
      store.read(() => {
        const system = store.systems.get(systemId)
        const setting = { store, system, format: formatFor(store, locale) }
        const doubts = doubtsIn(system.setup, store.log.all(systemId)).filter(isStanding)
        const questions = doubts
          .slice(0, QUESTIONS_LISTED)
          .map((doubt) => questionOf(choiceFor(setting, doubt)))
        return { questions, total: doubts.length }
      }),

    'log.answer': ({ systemId, key, ...asking }) =>
      writeOrAsk(store, asking, (asker) => {
        const system = store.systems.get(systemId)
        const others = doubtsSoFar(store, system, key)
        const [, undo] = withUndo(store, systemId, () => settleDoubts(store, system, others, asker))
        return { system: readDetail(store, systemId), undo }
      }),

    'log.add': ({ systemId, entry }) =>
      store.write(() => ({
        entry: structuredClone(recordEntry(store, store.systems.get(systemId), entry, UNASKED)),
        system: readDetail(store, systemId),
      })),

    'log.update': ({ entry, ...keys }) =>
      store.write(() => {
        const stored = unchangedEntry(keys)
        return {
          entry: structuredClone(
            recordEntry(store, store.systems.get(stored.systemId), entry, UNASKED, stored),
          ),
          system: readDetail(store, stored.systemId),
        }
      }),

    'log.remove': (keys) =>
      store.write(() => {
        const stored = unchangedEntry(keys)
        removeEntry(store, stored)
        return readDetail(store, stored.systemId)
      }),

    'log.setFailed': ({ systemId, ...tap }) =>
      store.write(() => {
        const system = store.systems.get(systemId)
        setFailed(store, system, tap)
        return detailOf(store, system)
      }),
  }
}
