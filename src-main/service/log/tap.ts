// A tap on a tile, told to the log in the way that leaves the truest and shortest history.
import { AppError } from '@shared/errors'
import { conditionOf } from '@shared/history/condition'
import { itemsOf } from '@shared/history/order'
import type { Entry, Logged } from '@shared/model/log'
import type { ComponentState } from '@shared/model/system'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import { componentsIn } from '../systems/equipment'
import { expectRoom } from './room'

interface Tap {
  componentId: string
  failed: boolean
  at: string
}

/** The entry rewritten so that the component ends as tapped, if that loses nothing that was typed. */
function amended(
  entry: Entry,
  before: ComponentState | undefined,
  { componentId, failed }: Tap,
): Entry | undefined {
  const isOther = (item: { componentId: string }): boolean => item.componentId !== componentId
  if (entry.kind === 'mission' && before?.failed === false) {
    if (failed) return { ...entry, failures: [...entry.failures, { componentId }] }
    const timed = entry.failures.some((failure) => !isOther(failure) && failure.after !== undefined)
    return timed ? undefined : { ...entry, failures: entry.failures.filter(isOther) }
  }
  if (entry.kind === 'correction' && !entry.note && before?.failed === failed) {
    const setsAge = entry.changes.some((change) => !isOther(change) && change.age !== undefined)
    return setsAge ? undefined : { ...entry, changes: entry.changes.filter(isOther) }
  }
  return undefined
}

const names = (entry: Entry, id: string): boolean =>
  itemsOf(entry).some(({ componentId }) => componentId === id)

const hourOf = (localTime: string): string => localTime.slice(0, 13)

/** Taps in one sitting share an entry. It goes last whatever the clock says, or the tap might not show. */
function addCorrection(
  store: Store,
  systemId: number,
  log: readonly Logged[],
  { componentId, failed, at: now }: Tap,
): void {
  const last = log.at(-1)
  const at = last && last.at > now ? last.at : now
  if (
    last?.kind === 'correction' &&
    !last.note &&
    hourOf(last.at) === hourOf(at) &&
    !names(last, componentId)
  ) {
    store.log.update(systemId, last, { ...last, changes: [...last.changes, { componentId, failed }] })
    return
  }
  const entry: Entry = { kind: 'correction', at, note: '', changes: [{ componentId, failed }] }
  expectRoom(log, [entry])
  store.log.add(systemId, [{ entry, movesStock: false }])
}

/** Call it inside a transaction. */
export function setFailed(store: Store, { id: systemId, setup }: StoredSystem, tap: Tap): void {
  const component = componentsIn(setup).find(({ id }) => id === tap.componentId)
  if (!component) throw new AppError('missing', `This component is no longer part of ${setup.name}.`)
  const log = store.log.all(systemId)
  const decisive = log.findLast((entry) => entry.kind === 'mission' || names(entry, component.id))

  let before: ComponentState | undefined
  const condition = conditionOf({ subsystems: [{ components: [component] }] }, log, (entry, stateOf) => {
    if (entry === decisive) before = stateOf(component.id)
  })
  if (condition[component.id].failed === tap.failed) return

  // Once the work has begun, a new failure may as well be of a mission that is yet to be logged.
  const isLate =
    tap.failed &&
    decisive?.kind === 'mission' &&
    log.slice(log.indexOf(decisive)).some(({ kind }) => kind === 'work')
  const entry = decisive && !isLate && amended(decisive, before, tap)
  if (!entry) addCorrection(store, systemId, log, tap)
  else if (entry.kind === 'correction' && entry.changes.length === 0) store.log.remove(systemId, decisive.id)
  else store.log.update(systemId, decisive, entry)
}
