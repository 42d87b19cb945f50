import { AppError } from '@shared/errors'
import type { Undo } from '@shared/model/log'
import type { OrderState, Planned, Terms } from '@shared/orders/work-order'
import { fromJson, type Sql } from '../sql'

export interface FleetOrderHead {
  number: number
  fleetId: number
  findings: string
  /** The work orders that its last close-out or cancellation ended. */
  ended: number[]
  /** Takes back the work that its last close-out logged on machines with no order. */
  undo: { systemId: number; undo: Undo }[]
}

export interface FleetTerms extends Terms {
  machineIds: number[]
  /** The work orders that were issued or revised with this revision. */
  issued: { number: number; revision: number }[]
}

export interface FleetOrderQueries {
  /** Newest first. */
  numbers(fleetId: number): number[]
  /** The last that has a work order in this state. */
  latest(fleetId: number, state: OrderState): number | undefined
  /** Throws `missing`, as do `terms` and `planned`. */
  head(number: number): FleetOrderHead
  /** With no `revision`, the latest. */
  terms(number: number, revision?: number): FleetTerms
  planned(number: number, revision: number): Planned
  /** Answers with its number. It has no revision yet. */
  add(fleetId: number): number
  addRevision(number: number, terms: FleetTerms, planned: Planned): void
  setEnding(head: Omit<FleetOrderHead, 'fleetId'>): void
}

function found<Found>(row: Found | undefined): Found {
  if (!row) throw new AppError('missing', 'There is no such fleet order. Its fleet may have been deleted.')
  return row
}

export function fleetOrderQueries(sql: Sql): FleetOrderQueries {
  const ofRevision = <Value>(column: 'terms' | 'planned', number: number, revision?: number): Value =>
    fromJson(
      found(
        sql.get<{ json: string }>(
          `SELECT ${column} AS json FROM fleet_order_revisions
          WHERE number = ? AND revision = coalesce(?, revision) ORDER BY revision DESC LIMIT 1`,
          number,
          revision ?? null,
        ),
      ).json,
    )

  return {
    numbers: (fleetId) =>
      sql
        .all<{ number: number }>(
          'SELECT number FROM fleet_orders WHERE fleet_id = ? ORDER BY number DESC',
          fleetId,
        )
        .map(({ number }) => number),
    latest: (fleetId, state) =>
      sql.get<{ number: number }>(
        `SELECT fleet_orders.number FROM fleet_orders JOIN work_orders ON fleet_order = fleet_orders.number
        WHERE fleet_id = ? AND state = ? ORDER BY fleet_orders.number DESC LIMIT 1`,
        fleetId,
        state,
      )?.number,
    head(number) {
      const row = found(
        sql.get<Omit<FleetOrderHead, 'ended' | 'undo'> & Record<'ended' | 'undo', string>>(
          'SELECT number, fleet_id AS fleetId, findings, ended, undo FROM fleet_orders WHERE number = ?',
          number,
        ),
      )
      return { ...row, ended: fromJson(row.ended), undo: fromJson(row.undo) }
    },
    terms: (number, revision) => ofRevision('terms', number, revision),
    planned: (number, revision) => ofRevision('planned', number, revision),
    add: (fleetId) => sql.run('INSERT INTO fleet_orders (fleet_id) VALUES (?)', fleetId).id,
    addRevision(number, terms, planned) {
      sql.run(
        'INSERT INTO fleet_order_revisions (number, revision, terms, planned) VALUES (?, ?, ?, ?)',
        number,
        terms.revision,
        JSON.stringify(terms),
        JSON.stringify(planned),
      )
    },
    setEnding({ number, findings, ended, undo }) {
      sql.run(
        'UPDATE fleet_orders SET findings = ?, ended = ?, undo = ? WHERE number = ?',
        findings,
        JSON.stringify(ended),
        JSON.stringify(undo),
        number,
      )
    },
  }
}
