import { invalidInput, type Fault } from '@shared/errors'
import type { Entry } from '@shared/model/log'
import type { Store } from '../../store'

function tally(counts: Map<string, number>, entry: Entry | undefined, step: number): void {
  if (entry?.kind !== 'work') return
  for (const { part } of entry.jobs) if (part !== undefined) counts.set(part, (counts.get(part) ?? 0) + step)
}

/** Puts back the parts of `undone` and draws those of `done`. Call it inside the transaction that logs them. */
export function moveParts(store: Store, { undone, done }: { undone?: Entry; done?: Entry }): void {
  const drawn = new Map<string, number>()
  tally(drawn, done, 1)
  tally(drawn, undone, -1)
  const faults: Fault[] = []
  for (const [part, count] of drawn) {
    const inStock = store.stock.quantity(part) ?? 0
    if (count > inStock) {
      const cause = `the work takes ${count}, and the stock has ${inStock || 'none'}. Correct the stock under Spares first.`
      faults.push({ path: ['entry', 'jobs'], place: part, cause })
    } else if (count !== 0) store.stock.set(part, inStock - count)
  }
  if (faults.length > 0) throw invalidInput(faults)
}
