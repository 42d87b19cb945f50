import type Database from 'better-sqlite3'
import { ordersFromPlansInHand } from './003-plans-in-hand'

const TABLES = `
  CREATE TABLE work_orders (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    system_id INTEGER NOT NULL REFERENCES systems ON DELETE CASCADE,
    state TEXT NOT NULL DEFAULT 'open' CHECK (state IN ('open', 'closed', 'cancelled')),
    ended_at TEXT,
    findings TEXT NOT NULL DEFAULT '',
    undo TEXT NOT NULL DEFAULT 'null',
    -- Its place in the queue for parts.
    turn INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX work_orders_by_system ON work_orders (system_id, number);
  CREATE UNIQUE INDEX one_open_order ON work_orders (system_id) WHERE state = 'open';

  -- Revisions are only ever added. The plan is kept apart from the terms, which are read far more often.
  CREATE TABLE order_revisions (
    number INTEGER NOT NULL REFERENCES work_orders ON DELETE CASCADE,
    revision INTEGER NOT NULL,
    terms TEXT NOT NULL,
    planned TEXT NOT NULL,
    PRIMARY KEY (number, revision)
  ) STRICT;

  CREATE TABLE reservations (
    number INTEGER NOT NULL REFERENCES work_orders ON DELETE CASCADE,
    part TEXT NOT NULL REFERENCES stock ON DELETE CASCADE,
    quantity INTEGER NOT NULL CHECK (quantity > 0),
    PRIMARY KEY (part, number)
  ) STRICT;

  ALTER TABLE stock ADD COLUMN part_number TEXT;
  ALTER TABLE stock ADD COLUMN reorder_level INTEGER;
  -- The example that brought the part. It may outlive that system, in a copy of it.
  ALTER TABLE stock ADD COLUMN example_id INTEGER;

  -- "units" is more than the change where a count had already allowed for a part that was drawn.
  CREATE TABLE stock_moves (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    part TEXT NOT NULL REFERENCES stock ON DELETE CASCADE,
    at TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('received', 'drawn', 'counted', 'undone')),
    change INTEGER NOT NULL,
    units INTEGER NOT NULL,
    balance INTEGER NOT NULL,
    note TEXT NOT NULL,
    entry_id INTEGER,
    undoable INTEGER NOT NULL DEFAULT 0
  ) STRICT;
  CREATE INDEX stock_moves_by_part ON stock_moves (part, id);
  CREATE INDEX stock_moves_by_entry ON stock_moves (entry_id) WHERE entry_id IS NOT NULL;
`

const OPENING_BALANCES = `
  INSERT INTO stock_moves (part, at, kind, change, units, balance, note)
  SELECT part, strftime('%Y-%m-%dT%H:%M', 'now', 'localtime'), 'received', quantity, quantity, quantity, 'Opening balance'
  FROM stock WHERE quantity > 0`

/** Only taps made corrections that were neither entered in a dialog nor imported. */
const TAPS = `
  UPDATE log SET entry = json_set(entry, '$.tapped', json('true'))
  WHERE kind = 'correction' AND NOT moves_stock AND imported_as IS NULL AND entry ->> '$.note' = ''`

/** Whoever chose a currency, or chose to have none, keeps that. */
const CURRENCY = `INSERT INTO settings SELECT 'currencyFromLocale', 'false' FROM settings WHERE key = 'currency'`

/** An example is known by how its description begins. A part that any other system names is taken to be real. */
const EXAMPLE_PARTS = `
  WITH beginnings (words) AS (VALUES
    ('Three pumps that wear, two crews'), ('A mine truck in for its 250-hour'), ('From filler to case packer'),
    ('Khan and Ali (2012):'), ('Ali, Raghav and Bari (2011):'), ('Ali and Hasan:')),
  examples AS (SELECT id FROM systems, beginnings WHERE instr(setup ->> '$.description', words) = 1)
  UPDATE stock SET example_id = (SELECT min(system_id) FROM part_uses WHERE part = stock.part)
  WHERE NOT EXISTS (SELECT 1 FROM part_uses WHERE part = stock.part AND system_id NOT IN examples)`

export function workOrders(database: Database.Database): void {
  for (const statement of [TABLES, OPENING_BALANCES, TAPS, CURRENCY, EXAMPLE_PARTS]) database.exec(statement)
  ordersFromPlansInHand(database)
}
