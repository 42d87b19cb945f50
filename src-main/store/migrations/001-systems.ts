export const systems = `
  CREATE TABLE settings (
    key TEXT PRIMARY KEY,
    value TEXT NOT NULL
  ) STRICT;

  CREATE TABLE systems (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    archived INTEGER NOT NULL DEFAULT 0,
    revision INTEGER NOT NULL DEFAULT 1,
    removed TEXT NOT NULL DEFAULT '{}',
    setup TEXT NOT NULL
  ) STRICT;

  -- What changes at every tap is kept apart from the set-up, which may run to megabytes.
  CREATE TABLE breaks (
    system_id INTEGER PRIMARY KEY REFERENCES systems ON DELETE CASCADE,
    revision INTEGER NOT NULL DEFAULT 1,
    settings TEXT NOT NULL
  ) STRICT;

  CREATE TABLE log_stamps (
    system_id INTEGER PRIMARY KEY REFERENCES systems ON DELETE CASCADE,
    stamp TEXT NOT NULL
  ) STRICT;

  CREATE TABLE log (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    system_id INTEGER NOT NULL REFERENCES systems ON DELETE CASCADE,
    revision INTEGER NOT NULL DEFAULT 1,
    kind TEXT NOT NULL,
    at TEXT NOT NULL,
    moves_stock INTEGER NOT NULL,
    imported_as TEXT,
    entry TEXT NOT NULL
  ) STRICT;
  CREATE INDEX log_in_order ON log (system_id, at, id, kind);

  CREATE TABLE stock (
    part TEXT PRIMARY KEY,
    quantity INTEGER NOT NULL CHECK (quantity >= 0)
  ) STRICT;

  CREATE TABLE part_uses (
    system_id INTEGER NOT NULL REFERENCES systems ON DELETE CASCADE,
    part TEXT NOT NULL REFERENCES stock,
    PRIMARY KEY (system_id, part)
  ) STRICT;
  CREATE INDEX part_uses_by_part ON part_uses (part);

  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    system_id INTEGER NOT NULL REFERENCES systems ON DELETE CASCADE,
    name TEXT NOT NULL,
    saved_at TEXT NOT NULL,
    headline TEXT NOT NULL,
    scenario TEXT NOT NULL,
    result TEXT NOT NULL
  ) STRICT;
  CREATE INDEX scenarios_by_system ON scenarios (system_id);
`
