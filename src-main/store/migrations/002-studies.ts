export const studies = `
  CREATE TABLE studies (
    id INTEGER PRIMARY KEY AUTOINCREMENT
  ) STRICT;

  -- Versions are only ever added, so two windows on one study cannot overwrite each other.
  CREATE TABLE study_versions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    study_id INTEGER NOT NULL REFERENCES studies ON DELETE CASCADE,
    saved_at TEXT NOT NULL,
    headline TEXT NOT NULL,
    solved TEXT NOT NULL
  ) STRICT;
  CREATE INDEX study_versions_by_study ON study_versions (study_id, id);
`
