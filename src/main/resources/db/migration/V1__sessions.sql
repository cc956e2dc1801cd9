-- One schema for SQLite and PostgreSQL; Dialect fills in the placeholders. Times are milliseconds since 1970.
-- There are no foreign keys, because a large session's rows are removed in slices after the session itself.

CREATE TABLE sessions (
    id               TEXT    NOT NULL PRIMARY KEY,
    state            TEXT    NOT NULL,
    name             TEXT,
    mechanism        TEXT    NOT NULL,
    is_private       BOOLEAN NOT NULL,
    invited          BOOLEAN NOT NULL,
    seats            INTEGER NOT NULL,
    seats_taken      INTEGER NOT NULL DEFAULT 0 CHECK (seats_taken <= seats),
    invitations      BIGINT  NOT NULL DEFAULT 0,
    max_report_bytes INTEGER NOT NULL,
    attempt          INTEGER NOT NULL DEFAULT 0,
    created_at       BIGINT  NOT NULL,
    closes_at        BIGINT,
    publish_at       BIGINT,
    keep_for         BIGINT  NOT NULL,
    expires_at       BIGINT
) ${clustered};
CREATE INDEX sessions_by_age ON sessions (created_at, id);
CREATE INDEX sessions_by_closing ON sessions (state, closes_at);
CREATE INDEX sessions_by_expiry ON sessions (expires_at);

-- Public JSON: body, plan and billboard.
CREATE TABLE documents (
    session_id TEXT     NOT NULL,
    kind       TEXT     NOT NULL,
    content    ${bytes} NOT NULL,
    PRIMARY KEY (session_id, kind)
);

-- Each column named "sealed" is encrypted with one of these, so that removing a key erases all of it at once.
CREATE TABLE session_keys (
    session_id TEXT     NOT NULL,
    purpose    TEXT     NOT NULL,
    padded_key ${bytes} NOT NULL,
    PRIMARY KEY (session_id, purpose)
);

CREATE TABLE credentials (
    session_id  TEXT     NOT NULL,
    hash        ${bytes} NOT NULL,
    role        TEXT     NOT NULL,
    first_seat  INTEGER  NOT NULL,
    seats       INTEGER  NOT NULL CHECK (seats >= 0),
    batch_id    TEXT,
    fingerprint ${bytes},
    PRIMARY KEY (session_id, hash)
) ${clustered};
CREATE UNIQUE INDEX batches_by_seat ON credentials (session_id, first_seat) WHERE batch_id IS NOT NULL;
CREATE UNIQUE INDEX batches_by_id ON credentials (batch_id) WHERE batch_id IS NOT NULL;

-- Players' reports, and corrections to single seats of a batch.
CREATE TABLE reports (
    session_id TEXT     NOT NULL,
    seat       INTEGER  NOT NULL,
    sealed     ${bytes} NOT NULL,
    PRIMARY KEY (session_id, seat)
);

-- A batch's lines. They count only once a credential names the batch.
CREATE TABLE report_chunks (
    session_id TEXT     NOT NULL,
    batch_id   TEXT     NOT NULL,
    part       INTEGER  NOT NULL,
    staged_at  BIGINT   NOT NULL,
    sealed     ${bytes} NOT NULL,
    PRIMARY KEY (session_id, batch_id, part)
);

CREATE TABLE ref_chunks (
    session_id TEXT     NOT NULL,
    batch_id   TEXT     NOT NULL,
    part       INTEGER  NOT NULL,
    sealed     ${bytes} NOT NULL,
    PRIMARY KEY (session_id, batch_id, part)
);

CREATE TABLE suggestion_pages (
    session_id TEXT     NOT NULL,
    page       INTEGER  NOT NULL,
    sealed     ${bytes} NOT NULL,
    PRIMARY KEY (session_id, page)
);

-- Sessions that have lost a key, and whose unreadable rows may not all be gone yet.
CREATE TABLE erasures (
    session_id TEXT NOT NULL PRIMARY KEY
);

CREATE TABLE settings (
    name    TEXT     NOT NULL PRIMARY KEY,
    content ${bytes} NOT NULL
);

-- The job queue, in the shape that db-scheduler expects.
CREATE TABLE scheduled_tasks (
    task_name            TEXT       NOT NULL,
    task_instance        TEXT       NOT NULL,
    task_data            ${bytes},
    execution_time       ${instant} NOT NULL,
    picked               BOOLEAN    NOT NULL,
    picked_by            TEXT,
    last_success         ${instant},
    last_failure         ${instant},
    consecutive_failures INTEGER,
    last_heartbeat       ${instant},
    version              BIGINT     NOT NULL,
    priority             SMALLINT,
    PRIMARY KEY (task_name, task_instance)
);
