import { AppError } from '@shared/errors'
import type { Undo } from '@shared/model/log'
import type { OrderHead, Planned, Terms } from '@shared/orders/work-order'
import { fromJson, type Sql } from '../sql'

export interface OrderQueries {
  /** Newest first. */
  list(systemId: number): OrderHead[]
  /** Throws `missing`, as do `terms` and `planned`. */
  head(number: number): OrderHead
  open(systemId: number): OrderHead | undefined
  /** The open one, or else the last that was closed. */
  latest(systemId: number): OrderHead | undefined
  /** Those of a fleet order, oldest first. */
  under(fleetOrder: number): OrderHead[]
  /** With no `revision`, the latest. */
  terms(number: number, revision?: number): Terms
  planned(number: number, revision: number): Planned
  /** Answers with its number. It has no revision yet. */
  add(systemId: number, fleetOrder?: number): number
  /** Takes it from under its fleet order. */
  release(number: number): void
  addRevision(number: number, terms: Terms, planned: Planned): void
  /** `undo` takes back what closing it out did to the log. */
  setState(head: OrderHead, undo?: Undo): void
  undoOf(number: number): Undo | undefined
  /** Sends the system's open order to the back of the queue for parts. */
  queueLast(systemId: number): void
  /** In place of all that it held. A part that the stock does not list is left out. */
  reserve(number: number, parts: Map<string, number>): void
}

type Row = Omit<OrderHead, 'endedAt' | 'fleetOrder'> & Record<'endedAt' | 'fleetOrder', string | null>

const SELECT = `SELECT number, system_id AS systemId, state, ended_at AS endedAt, findings,
  (SELECT json_object('number', number, 'fleetId', fleet_id) FROM fleet_orders WHERE number = fleet_order) AS fleetOrder
  FROM work_orders`

const toHead = ({ endedAt, fleetOrder, ...head }: Row): OrderHead => ({
  ...head,
  ...(endedAt && { endedAt }),
  ...(fleetOrder && { fleetOrder: fromJson<OrderHead['fleetOrder']>(fleetOrder) }),
})

function found<Found>(row: Found | undefined): Found {
  if (!row) throw new AppError('missing', 'There is no such work order. Its system may have been deleted.')
  return row
}

export const orderQueries = (sql: Sql): OrderQueries => ({
  list: (systemId) =>
    sql.all<Row>(`${SELECT} WHERE system_id = ? ORDER BY number DESC`, systemId).map(toHead),
  head: (number) => toHead(found(sql.get<Row>(`${SELECT} WHERE number = ?`, number))),
  open(systemId) {
    const row = sql.get<Row>(`${SELECT} WHERE system_id = ? AND state = 'open'`, systemId)
    return row && toHead(row)
  },
  latest(systemId) {
    const row = sql.get<Row>(
      `${SELECT} WHERE system_id = ? AND state <> 'cancelled' ORDER BY state = 'open' DESC, number DESC LIMIT 1`,
      systemId,
    )
    return row && toHead(row)
  },
  under: (fleetOrder) =>
    sql.all<Row>(`${SELECT} WHERE fleet_order = ? ORDER BY number`, fleetOrder).map(toHead),
  terms: (number, revision) =>
    fromJson(
      found(
        sql.get<{ terms: string }>(
          'SELECT terms FROM order_revisions WHERE number = ? AND revision = coalesce(?, revision) ORDER BY revision DESC LIMIT 1',
          number,
          revision ?? null,
        ),
      ).terms,
    ),
  planned: (number, revision) =>
    fromJson(
      found(
        sql.get<{ planned: string }>(
          'SELECT planned FROM order_revisions WHERE number = ? AND revision = ?',
          number,
          revision,
        ),
      ).planned,
    ),
  add: (systemId, fleetOrder) =>
    sql.run('INSERT INTO work_orders (system_id, fleet_order) VALUES (?, ?)', systemId, fleetOrder ?? null)
      .id,
  release(number) {
    sql.run('UPDATE work_orders SET fleet_order = NULL WHERE number = ?', number)
  },
  addRevision(number, terms, planned) {
    sql.run(
      'INSERT INTO order_revisions (number, revision, terms, planned) VALUES (?, ?, ?, ?)',
      number,
      terms.revision,
      JSON.stringify(terms),
      JSON.stringify(planned),
    )
  },
  setState({ number, state, endedAt, findings }, undo) {
    sql.run(
      'UPDATE work_orders SET state = ?, ended_at = ?, findings = ?, undo = ? WHERE number = ?',
      state,
      endedAt ?? null,
      findings,
      JSON.stringify(undo ?? null),
      number,
    )
  },
  undoOf: (number) =>
    fromJson<Undo | null>(
      found(sql.get<{ undo: string }>('SELECT undo FROM work_orders WHERE number = ?', number)).undo,
    ) ?? undefined,
  queueLast(systemId) {
    sql.run(
      `UPDATE work_orders SET turn = (SELECT max(turn) + 1 FROM work_orders WHERE state = 'open')
       WHERE system_id = ? AND state = 'open'`,
      systemId,
    )
  },
  reserve(number, parts) {
    sql.run('DELETE FROM reservations WHERE number = ?', number)
    for (const [part, quantity] of parts)
      sql.run('INSERT INTO reservations SELECT ?, part, ? FROM stock WHERE part = ?', number, quantity, part)
  },
})
