// The one way in which a part's quantity changes, so that its ledger always adds up to what is on hand.
import type { StockMove } from '@shared/api/stock'
import { localNow } from '@shared/model/clock'
import type { Sql } from '../sql'

export interface NewMove extends Pick<StockMove, 'kind' | 'change' | 'note'> {
  part: string
  /** How many were drawn or put back, where a count had already allowed for some of them. */
  units?: number
  /** The work in the log that it is for. */
  entryId?: number
  undoable?: boolean
}

export interface LedgerQueries {
  /** Adds the part if it is new. */
  move(move: NewMove): void
  /** Sets the quantity outright. */
  count(part: string, quantity: number, note: string): void
  /** Newest first. */
  page(part: string, range: { offset: number; limit: number }): StockMove[]
  size(part: string): number
  lastCountAt(part: string): string | undefined
  /** How many an entry has taken off the stock since the last count. Nothing if the part was never counted. */
  drawnSinceCount(part: string, entryId: number): number | undefined
  /** How many of those that an entry gave up last did not go back, because the last count had allowed for them. */
  notPutBack(part: string, entryId: number): number
  hasMovesFor(entryId: number): boolean
  /** Marks a receipt as taken back. Nothing if it was already, or is no receipt. */
  claimReceipt(id: number): { part: string; change: number } | undefined
}

// The plus sign keeps SQLite to the index on entries.
const OF_ENTRY_SINCE = 'FROM stock_moves WHERE entry_id = ? AND +part = ? AND id > ?'

export function ledgerQueries(sql: Sql): LedgerQueries {
  const sum = (source: string, ...values: (string | number)[]): number =>
    sql.get<{ sum: number | null }>(source, ...values)?.sum ?? 0

  const lastCount = (part: string): { id: number; at: string } | undefined =>
    sql.get(
      `SELECT id, at FROM stock_moves WHERE part = ? AND kind = 'counted' ORDER BY id DESC LIMIT 1`,
      part,
    )

  function move({ part, kind, change, note, units = Math.abs(change), entryId, undoable }: NewMove): void {
    sql.run('INSERT OR IGNORE INTO stock (part, quantity) VALUES (?, 0)', part)
    sql.run('UPDATE stock SET quantity = quantity + ? WHERE part = ?', change, part)
    sql.run(
      `INSERT INTO stock_moves (part, at, kind, change, units, balance, note, entry_id, undoable)
       SELECT part, ?, ?, ?, ?, quantity, ?, ?, ? FROM stock WHERE part = ?`,
      localNow(),
      kind,
      change,
      units,
      note,
      entryId ?? null,
      Number(undoable ?? false),
      part,
    )
  }

  return {
    move,
    count(part, quantity, note) {
      const change = quantity - sum('SELECT quantity AS sum FROM stock WHERE part = ?', part)
      move({ part, kind: 'counted', change, note })
    },
    page: (part, { offset, limit }) =>
      sql
        .all<Omit<StockMove, 'undoable'> & { undoable: number }>(
          'SELECT id, at, kind, change, balance, note, undoable FROM stock_moves WHERE part = ? ORDER BY id DESC LIMIT ? OFFSET ?',
          part,
          limit,
          offset,
        )
        .map((row) => ({ ...row, undoable: row.undoable === 1 })),
    size: (part) => sum('SELECT count(*) AS sum FROM stock_moves WHERE part = ?', part),
    lastCountAt: (part) => lastCount(part)?.at,
    drawnSinceCount(part, entryId) {
      const count = lastCount(part)
      return (
        count && Math.max(0, sum(`SELECT -sum(change) AS sum ${OF_ENTRY_SINCE}`, entryId, part, count.id))
      )
    },
    notPutBack: (part, entryId) =>
      sum(
        `SELECT iif(kind = 'undone', units - change, 0) AS sum ${OF_ENTRY_SINCE} ORDER BY id DESC LIMIT 1`,
        entryId,
        part,
        lastCount(part)?.id ?? 0,
      ),
    hasMovesFor: (entryId) => !!sql.get('SELECT 1 FROM stock_moves WHERE entry_id = ?', entryId),
    claimReceipt: (id) =>
      sql.get('UPDATE stock_moves SET undoable = 0 WHERE id = ? AND undoable RETURNING part, change', id),
  }
}
