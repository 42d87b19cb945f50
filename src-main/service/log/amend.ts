// Small changes to what the log says of one component. None of them moves stock.
import type { Tap } from '@shared/history/taps'
import type { Correction, Entry, Failure, Logged, Mission } from '@shared/model/log'
import type { Store } from '../../store'
import { expectRoom } from './room'

/** As it is stored now: an earlier step of the same act may have changed it. */
const present = <Kind extends Entry>(store: Store, { id }: Logged<Kind>): Logged & Kind =>
  store.log.get(id).entry as Logged & Kind

export function amend<Kind extends Entry>(
  store: Store,
  systemId: number,
  entry: Logged<Kind>,
  change: (now: Kind) => Partial<Kind>,
): void {
  const now = present(store, entry)
  store.log.update(systemId, now, { ...now, ...change(now) })
}

/** Takes out of a mission or a correction what it says of the component's state. An age that it gives stays. */
export function withdraw(store: Store, systemId: number, entry: Logged, id: string): void {
  const now = present(store, entry)
  if (now.kind === 'mission')
    store.log.update(systemId, now, {
      ...now,
      failures: now.failures.filter(({ componentId }) => componentId !== id),
    })
  if (now.kind !== 'correction') return
  const changes = now.changes.flatMap((change) => {
    if (change.componentId !== id) return change
    return change.age === undefined ? [] : { componentId: id, age: change.age }
  })
  if (changes.length > 0) store.log.update(systemId, now, { ...now, changes })
  else store.log.remove(systemId, now.id)
}

export function amendFailure(
  store: Store,
  systemId: number,
  mission: Logged<Mission>,
  id: string,
  change: Partial<Failure>,
): void {
  amend<Mission>(store, systemId, mission, ({ failures }) => ({
    failures: failures.map((failure) => (failure.componentId === id ? { ...failure, ...change } : failure)),
  }))
}

export function addCorrection(store: Store, systemId: number, fields: Omit<Correction, 'kind'>): void {
  const entry: Entry = { kind: 'correction', ...fields }
  expectRoom(store.log.all(systemId), [entry])
  store.log.add(systemId, [{ entry, movesStock: false }])
}

/** Takes a tap out of its entry, and gives it one of its own at this time. `afresh`: no job logged so far is in doubt. */
export function moveTap(
  store: Store,
  systemId: number,
  { componentId, entry, rank }: Tap,
  at: string,
  afresh = false,
): void {
  withdraw(store, systemId, entry, componentId)
  const changes = [{ componentId, failed: true }]
  addCorrection(store, systemId, { at, note: '', changes, tapped: true, ...(!afresh && { movedFrom: rank }) })
}
