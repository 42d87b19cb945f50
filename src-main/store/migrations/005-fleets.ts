const TABLES = `
  CREATE TABLE machine_types (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL
  ) STRICT;
  ALTER TABLE systems ADD COLUMN type_id INTEGER REFERENCES machine_types ON DELETE SET NULL;

  CREATE TABLE fleets (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    revision INTEGER NOT NULL DEFAULT 1,
    name TEXT NOT NULL,
    description TEXT NOT NULL,
    crews TEXT NOT NULL,
    break_revision INTEGER NOT NULL DEFAULT 1,
    break TEXT NOT NULL
  ) STRICT;

  CREATE TABLE fleet_members (
    system_id INTEGER PRIMARY KEY REFERENCES systems ON DELETE CASCADE,
    fleet_id INTEGER NOT NULL REFERENCES fleets ON DELETE CASCADE,
    place INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX fleet_members_in_order ON fleet_members (fleet_id, place);

  -- It has no state of its own: it is open while any of its work orders is. "ended" lists those that it ended last,
  -- and "undo" takes back what it then logged on other machines.
  CREATE TABLE fleet_orders (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    fleet_id INTEGER NOT NULL REFERENCES fleets ON DELETE CASCADE,
    findings TEXT NOT NULL DEFAULT '',
    ended TEXT NOT NULL DEFAULT '[]',
    undo TEXT NOT NULL DEFAULT '[]'
  ) STRICT;

  CREATE TABLE fleet_order_revisions (
    number INTEGER NOT NULL REFERENCES fleet_orders ON DELETE CASCADE,
    revision INTEGER NOT NULL,
    terms TEXT NOT NULL,
    planned TEXT NOT NULL,
    PRIMARY KEY (number, revision)
  ) STRICT;

  ALTER TABLE work_orders ADD COLUMN fleet_order INTEGER REFERENCES fleet_orders ON DELETE SET NULL;
  CREATE INDEX work_orders_by_fleet_order ON work_orders (fleet_order) WHERE fleet_order IS NOT NULL;
`

/** SQLite cannot lift NOT NULL from a column, so the table is made anew. Its ids go on where they were. */
const SCENARIOS = `
  ALTER TABLE scenarios RENAME TO old_scenarios;
  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    system_id INTEGER REFERENCES systems ON DELETE CASCADE,
    name TEXT NOT NULL,
    saved_at TEXT NOT NULL,
    headline TEXT NOT NULL,
    scenario TEXT NOT NULL,
    result TEXT NOT NULL,
    fleet_id INTEGER REFERENCES fleets ON DELETE CASCADE,
    CHECK ((system_id IS NULL) <> (fleet_id IS NULL))
  ) STRICT;
  UPDATE sqlite_sequence SET name = 'scenarios' WHERE name = 'old_scenarios';
  INSERT INTO scenarios SELECT *, NULL FROM old_scenarios;
  DROP TABLE old_scenarios;
  CREATE INDEX scenarios_by_system ON scenarios (system_id);
  CREATE INDEX scenarios_by_fleet ON scenarios (fleet_id);
`

export const fleets = TABLES + SCENARIOS
