CREATE TABLE meta (
    name TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE accounts (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    meldkamer TEXT NOT NULL,
    roles TEXT NOT NULL,
    active INTEGER NOT NULL,
    asks_to_send INTEGER NOT NULL
);

CREATE TABLE mandates (
    id TEXT PRIMARY KEY,
    holder TEXT NOT NULL,
    account TEXT NOT NULL,
    function TEXT NOT NULL,
    authority TEXT NOT NULL,
    meldkamer TEXT NOT NULL,
    first_day TEXT NOT NULL,
    last_day TEXT NOT NULL,
    signatory TEXT NOT NULL,
    region TEXT NOT NULL,
    chapter TEXT NOT NULL
);

-- Times are milliseconds since 1970 in UTC.
CREATE TABLE alerts (
    id TEXT PRIMARY KEY,
    incident TEXT NOT NULL,
    meldkamer TEXT NOT NULL,
    state TEXT NOT NULL,
    revision INTEGER NOT NULL,
    since BIGINT NOT NULL,
    record TEXT NOT NULL
);

CREATE INDEX alerts_by_incident ON alerts (incident);

CREATE INDEX alerts_by_state ON alerts (state, since);

CREATE TABLE broadcasts (
    sequence BIGINT PRIMARY KEY,
    alert TEXT NOT NULL UNIQUE REFERENCES alerts (id),
    serial INTEGER NOT NULL,
    expires BIGINT NOT NULL,
    record TEXT NOT NULL
);

CREATE INDEX broadcasts_by_expiry ON broadcasts (expires);

CREATE TRIGGER broadcasts_are_frozen BEFORE UPDATE ON broadcasts
BEGIN SELECT RAISE(ABORT, 'a broadcast cannot be changed'); END;

CREATE TABLE deliveries (
    sequence BIGINT PRIMARY KEY,
    alert TEXT NOT NULL REFERENCES broadcasts (alert),
    backend TEXT NOT NULL,
    action TEXT NOT NULL,
    identifier TEXT NOT NULL,
    issued BIGINT NOT NULL,
    state TEXT NOT NULL,
    since BIGINT NOT NULL,
    attempts INTEGER NOT NULL,
    detail TEXT NOT NULL,
    UNIQUE (alert, backend, action)
);

CREATE INDEX deliveries_by_state ON deliveries (state, backend);

CREATE TABLE links (
    backend TEXT PRIMARY KEY,
    works INTEGER NOT NULL,
    tested BIGINT NOT NULL,
    detail TEXT NOT NULL
);

CREATE TABLE log (
    sequence BIGINT PRIMARY KEY,
    at BIGINT NOT NULL,
    account TEXT NOT NULL,
    name TEXT NOT NULL,
    event TEXT NOT NULL,
    alert TEXT NOT NULL,
    detail TEXT NOT NULL,
    payload TEXT NOT NULL,
    hash TEXT NOT NULL
);

CREATE INDEX log_by_alert ON log (alert, sequence);

CREATE TRIGGER log_is_not_changed BEFORE UPDATE ON log
BEGIN SELECT RAISE(ABORT, 'the log cannot be changed'); END;

CREATE TRIGGER log_is_not_shortened BEFORE DELETE ON log
BEGIN SELECT RAISE(ABORT, 'the log cannot be changed'); END;

CREATE TABLE saved_areas (
    meldkamer TEXT NOT NULL,
    name TEXT NOT NULL,
    record TEXT NOT NULL,
    PRIMARY KEY (meldkamer, name)
);

CREATE TABLE credentials (
    account TEXT PRIMARY KEY REFERENCES accounts (id),
    password_hash TEXT NOT NULL,
    totp_secret TEXT NOT NULL,
    totp_step BIGINT NOT NULL
);

CREATE TABLE failed_attempts (
    name TEXT PRIMARY KEY,
    attempts INTEGER NOT NULL,
    last BIGINT NOT NULL
);
