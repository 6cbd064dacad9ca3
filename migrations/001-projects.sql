-- Times of events are milliseconds since 1970; times of legs are minutes since 1970, in UTC.
-- A deleted project, scenario or run keeps its rows and gets a deleted_at, so that it can come back.

-- The letters "Trip", which tell our databases from other programs'.
PRAGMA application_id = 1416784240;

CREATE TABLE projects (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  opened_at INTEGER NOT NULL,
  deleted_at INTEGER,
  revision INTEGER NOT NULL DEFAULT 0,
  -- The revision at which each part last changed, which tells whether a run is out of date.
  model_revision INTEGER NOT NULL DEFAULT 0,
  schedule_revision INTEGER NOT NULL DEFAULT 0,
  crew_revision INTEGER NOT NULL DEFAULT 0,
  pairings_generated INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE stations (
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  position INTEGER NOT NULL,
  code TEXT NOT NULL,
  zone TEXT NOT NULL,
  name TEXT,
  latitude REAL,
  longitude REAL,
  PRIMARY KEY (project_id, position)
) STRICT, WITHOUT ROWID;

-- The model's rows. A flight known only by its id has nulls from `flight` on.
CREATE TABLE legs (
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  position INTEGER NOT NULL,
  id TEXT NOT NULL,
  flight TEXT,
  origin TEXT,
  destination TEXT,
  departure INTEGER,
  arrival INTEGER,
  fleet TEXT,
  tail TEXT,
  onward TEXT,
  complement TEXT, -- JSON
  PRIMARY KEY (project_id, position),
  UNIQUE (project_id, id)
) STRICT, WITHOUT ROWID;

-- The model's columns.
CREATE TABLE pairings (
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  position INTEGER NOT NULL,
  id TEXT NOT NULL,
  cost REAL NOT NULL,
  base TEXT,
  route TEXT NOT NULL, -- JSON: the leg ids in order, a deadhead's wrapped in a list
  PRIMARY KEY (project_id, position),
  UNIQUE (project_id, id)
) STRICT, WITHOUT ROWID;

CREATE TABLE side_rows (
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  position INTEGER NOT NULL,
  side_row TEXT NOT NULL, -- JSON
  PRIMARY KEY (project_id, position)
) STRICT;

CREATE TABLE crew (
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  position INTEGER NOT NULL,
  id TEXT NOT NULL,
  member TEXT NOT NULL, -- JSON
  PRIMARY KEY (project_id, position),
  UNIQUE (project_id, id)
) STRICT;

CREATE TABLE scenarios (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  name TEXT NOT NULL,
  settings TEXT NOT NULL, -- JSON
  deleted_at INTEGER
) STRICT;

-- A project's data at one revision, never changed: what a run solved, or what a deletion replaced.
CREATE TABLE snapshots (
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  revision INTEGER NOT NULL,
  created_at INTEGER NOT NULL,
  checkpoint TEXT, -- the change that it can undo, if it is offered for that
  row_ids TEXT NOT NULL, -- JSON
  schedule TEXT NOT NULL, -- JSON
  crew TEXT NOT NULL, -- JSON
  columns TEXT NOT NULL, -- JSON: ids, details and side rows
  costs BLOB NOT NULL, -- little-endian doubles
  starts BLOB NOT NULL, -- little-endian 32-bit integers
  rows BLOB NOT NULL,
  PRIMARY KEY (project_id, revision)
) STRICT;

CREATE TABLE runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  project_id INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
  number INTEGER NOT NULL, -- its place within the project
  scenario_id INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
  revision INTEGER NOT NULL,
  scenario_name TEXT NOT NULL,
  settings TEXT NOT NULL, -- JSON
  kind TEXT NOT NULL,
  based_on INTEGER REFERENCES runs ON DELETE SET NULL,
  state TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  elapsed REAL NOT NULL DEFAULT 0,
  failure TEXT, -- JSON
  history TEXT NOT NULL DEFAULT '[]', -- JSON
  deleted_at INTEGER,
  FOREIGN KEY (project_id, revision) REFERENCES snapshots ON DELETE CASCADE
) STRICT;
CREATE INDEX runs_by_snapshot ON runs (project_id, revision);

CREATE TABLE plans (
  run_id INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
  summary TEXT NOT NULL, -- JSON
  plan TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE preferences (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;
