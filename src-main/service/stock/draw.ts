// Work takes its parts from the stock, and gives them back when it is undone.
import { invalidInput } from '@shared/errors'
import type { Entry, Logged, Work } from '@shared/model/log'
import { questionKey } from '@shared/model/question'
import { holdersInWords } from '@shared/orders/wording'
import { partsOf } from '@shared/planning/jobs'
import type { Store } from '../../store'
import type { StoredSystem } from '../../store/queries/systems'
import type { Asker } from '../asking'
import { usableBy } from './free'

interface Draw {
  part: string
  units: number
  work: Logged<Work>
}

const ALLOWED_FOR = '. The last count allowed for it'

export const partsDrawnBy = (entry: Entry | undefined): Map<string, number> =>
  partsOf(entry?.kind === 'work' ? entry.jobs : [])

const purposeOf = ({ setup }: StoredSystem, { order }: Work): string =>
  order ? `${setup.name}, work order ${order}` : setup.name

/** With late paperwork, a count may already have missed the part. Taking it off again would lose it twice. */
function wasCountedOut(store: Store, { part, work }: Draw, { choose, format }: Asker): boolean {
  const countedAt = store.ledger.lastCountAt(part)
  if (countedAt === undefined || countedAt <= work.at) return false
  const answer = choose({
    key: questionKey('counted-since', part),
    title: `Had “${part}” been taken when it was counted?`,
    text: `The work is dated ${format.dateTime(work.at)}, and the stock was counted later, on ${format.dateTime(countedAt)}.`,
    answers: { taken: 'Yes: the count allows for it', draw: 'No: take it off the stock now' },
  })
  return answer === 'taken'
}

/** Receives what is lacking, if the user says that it came. */
function makeAvailable(
  store: Store,
  system: StoredSystem,
  { part, units }: Draw,
  { choose, format }: Asker,
): void {
  const onHand = store.stock.quantity(part) ?? 0
  const reservations = store.stock.reservations().get(part) ?? []
  const lacking = units - usableBy([system.id], onHand, reservations)
  if (lacking <= 0) return
  const holders = reservations.filter(({ systemId }) => systemId !== system.id)
  const has = onHand > 0 ? format.number(onHand) : 'none'
  const answer = choose({
    key: questionKey('no-stock', part),
    title: `Where did “${part}” come from?`,
    text:
      `The work takes ${format.number(units)}, and the stock has ${has}` +
      (onHand > 0 && holders.length > 0
        ? `, with some or all reserved for ${holdersInWords(holders)}.`
        : '.'),
    answers: {
      receive: `Receive ${format.number(lacking)} now, and use ${lacking === 1 ? 'it' : 'them'}`,
      reserved: onHand >= units && 'It was a reserved one: leave that order short',
    },
  })
  if (answer === 'receive')
    store.ledger.move({
      part,
      kind: 'received',
      change: lacking,
      note: 'Received as its job was logged',
      undoable: true,
    })
  else if (units > onHand) {
    const cause = `the work takes ${units}, and the stock has ${onHand || 'none'}. Receive it under Spares first.`
    throw invalidInput([{ path: ['entry', 'jobs'], place: part, cause }])
  }
}

/** A count says what is on the shelf, whatever was logged before it. So only what was drawn since goes back. */
function putBack(store: Store, system: StoredSystem, { part, units, work }: Draw): void {
  const change = Math.min(units, store.ledger.drawnSinceCount(part, work.id) ?? units)
  const note = purposeOf(system, work) + (change < units ? ALLOWED_FOR : '')
  store.ledger.move({ part, kind: 'undone', change, units, entryId: work.id, note })
}

function draw(store: Store, system: StoredSystem, wanted: Draw, asker: Asker): void {
  const { part, units, work } = wanted
  const owed = Math.max(0, units - store.ledger.notPutBack(part, work.id))
  const taken = owed > 0 && !wasCountedOut(store, wanted, asker) ? owed : 0
  if (taken > 0) makeAvailable(store, system, { ...wanted, units: taken }, asker)
  const note = purposeOf(system, work) + (taken < units ? ALLOWED_FOR : '')
  store.ledger.move({ part, kind: 'drawn', change: -taken, units, entryId: work.id, note })
}

/** Puts back the parts of `undone` and draws those of `done`. Call it inside the transaction that logs them. */
export function moveParts(
  store: Store,
  system: StoredSystem,
  { undone, done }: { undone?: Logged; done?: Logged },
  asker: Asker,
): void {
  const work = done ?? undone
  if (work?.kind !== 'work') return
  const [before, after] = [partsDrawnBy(undone), partsDrawnBy(done)]
  for (const part of new Set([...before.keys(), ...after.keys()])) {
    const more = (after.get(part) ?? 0) - (before.get(part) ?? 0)
    if (more < 0) putBack(store, system, { part, units: -more, work })
    if (more > 0) draw(store, system, { part, units: more, work }, asker)
  }
}
