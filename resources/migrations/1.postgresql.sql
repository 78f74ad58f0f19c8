-- Text is compared byte by byte, as in SQLite, so every text column has the collation "C".
CREATE OR REPLACE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS
$$ BEGIN RAISE EXCEPTION '%', TG_ARGV[0]; END $$;

CREATE TABLE meta (
    name TEXT COLLATE "C" PRIMARY KEY,
    value TEXT COLLATE "C" NOT NULL
);

CREATE TABLE accounts (
    id TEXT COLLATE "C" PRIMARY KEY,
    name TEXT COLLATE "C" NOT NULL,
    meldkamer TEXT COLLATE "C" NOT NULL,
    roles TEXT COLLATE "C" NOT NULL,
    active INTEGER NOT NULL,
    asks_to_send INTEGER NOT NULL
);

CREATE TABLE mandates (
    id TEXT COLLATE "C" PRIMARY KEY,
    holder TEXT COLLATE "C" NOT NULL,
    account TEXT COLLATE "C" NOT NULL,
    function TEXT COLLATE "C" NOT NULL,
    authority TEXT COLLATE "C" NOT NULL,
    meldkamer TEXT COLLATE "C" NOT NULL,
    first_day TEXT COLLATE "C" NOT NULL,
    last_day TEXT COLLATE "C" NOT NULL,
    signatory TEXT COLLATE "C" NOT NULL,
    region TEXT COLLATE "C" NOT NULL,
    chapter TEXT COLLATE "C" NOT NULL
);

-- Times are milliseconds since 1970 in UTC.
CREATE TABLE alerts (
    id TEXT COLLATE "C" PRIMARY KEY,
    incident TEXT COLLATE "C" NOT NULL,
    meldkamer TEXT COLLATE "C" NOT NULL,
    state TEXT COLLATE "C" NOT NULL,
    revision INTEGER NOT NULL,
    since BIGINT NOT NULL,
    record TEXT COLLATE "C" NOT NULL
);

CREATE INDEX alerts_by_incident ON alerts (incident);

CREATE INDEX alerts_by_state ON alerts (state, since);

CREATE TABLE broadcasts (
    sequence BIGINT PRIMARY KEY,
    alert TEXT COLLATE "C" NOT NULL UNIQUE REFERENCES alerts (id),
    serial INTEGER NOT NULL,
    expires BIGINT NOT NULL,
    record TEXT COLLATE "C" NOT NULL
);

CREATE INDEX broadcasts_by_expiry ON broadcasts (expires);

CREATE TRIGGER broadcasts_are_frozen BEFORE UPDATE ON broadcasts
FOR EACH ROW EXECUTE FUNCTION refuse('a broadcast cannot be changed');

CREATE TABLE deliveries (
    sequence BIGINT PRIMARY KEY,
    alert TEXT COLLATE "C" NOT NULL REFERENCES broadcasts (alert),
    backend TEXT COLLATE "C" NOT NULL,
    action TEXT COLLATE "C" NOT NULL,
    identifier TEXT COLLATE "C" NOT NULL,
    issued BIGINT NOT NULL,
    state TEXT COLLATE "C" NOT NULL,
    since BIGINT NOT NULL,
    attempts INTEGER NOT NULL,
    detail TEXT COLLATE "C" NOT NULL,
    UNIQUE (alert, backend, action)
);

CREATE INDEX deliveries_by_state ON deliveries (state, backend);

CREATE TABLE links (
    backend TEXT COLLATE "C" PRIMARY KEY,
    works INTEGER NOT NULL,
    tested BIGINT NOT NULL,
    detail TEXT COLLATE "C" NOT NULL
);

CREATE TABLE log (
    sequence BIGINT PRIMARY KEY,
    at BIGINT NOT NULL,
    account TEXT COLLATE "C" NOT NULL,
    name TEXT COLLATE "C" NOT NULL,
    event TEXT COLLATE "C" NOT NULL,
    alert TEXT COLLATE "C" NOT NULL,
    detail TEXT COLLATE "C" NOT NULL,
    payload TEXT COLLATE "C" NOT NULL,
    hash TEXT COLLATE "C" NOT NULL
);

CREATE INDEX log_by_alert ON log (alert, sequence);

CREATE TRIGGER log_is_not_changed BEFORE UPDATE ON log
FOR EACH ROW EXECUTE FUNCTION refuse('the log cannot be changed');

CREATE TRIGGER log_is_not_shortened BEFORE DELETE ON log
FOR EACH ROW EXECUTE FUNCTION refuse('the log cannot be changed');

CREATE TABLE saved_areas (
    meldkamer TEXT COLLATE "C" NOT NULL,
    name TEXT COLLATE "C" NOT NULL,
    record TEXT COLLATE "C" NOT NULL,
    PRIMARY KEY (meldkamer, name)
);

CREATE TABLE credentials (
    account TEXT COLLATE "C" PRIMARY KEY REFERENCES accounts (id),
    password_hash TEXT COLLATE "C" NOT NULL,
    totp_secret TEXT COLLATE "C" NOT NULL,
    totp_step BIGINT NOT NULL
);

CREATE TABLE failed_attempts (
    name TEXT COLLATE "C" PRIMARY KEY,
    attempts INTEGER NOT NULL,
    last BIGINT NOT NULL
);
