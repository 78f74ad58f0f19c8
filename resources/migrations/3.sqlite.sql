-- The outbox carries pages too, so a delivery no longer refers to a broadcast only.
CREATE TABLE outbox (
    sequence BIGINT PRIMARY KEY,
    alert TEXT NOT NULL,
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

INSERT INTO outbox SELECT * FROM deliveries;

DROP TABLE deliveries;

ALTER TABLE outbox RENAME TO deliveries;

CREATE INDEX deliveries_by_state ON deliveries (state, backend);

CREATE TABLE pages (
    sequence BIGINT PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    incident TEXT NOT NULL,
    record TEXT NOT NULL
);

CREATE INDEX pages_by_incident ON pages (incident);

CREATE TABLE callouts (
    id TEXT PRIMARY KEY,
    alert TEXT NOT NULL,
    closed INTEGER NOT NULL,
    started BIGINT NOT NULL,
    record TEXT NOT NULL
);

CREATE INDEX callouts_by_start ON callouts (closed, started);

CREATE INDEX callouts_by_alert ON callouts (alert);

-- "words" is all of an entry in lower case without accents, to search in.
CREATE TABLE capcodes (
    capcode BIGINT PRIMARY KEY,
    discipline TEXT NOT NULL,
    region TEXT NOT NULL,
    place TEXT NOT NULL,
    description TEXT NOT NULL,
    abbreviation TEXT NOT NULL,
    words TEXT NOT NULL
);

-- Groups, rosters, location sets and the coast. "owner" is a meldkamer, or empty for what all share.
CREATE TABLE site_data (
    kind TEXT NOT NULL,
    owner TEXT NOT NULL,
    name TEXT NOT NULL,
    record TEXT NOT NULL,
    PRIMARY KEY (kind, owner, name)
);

-- "ended" is 0 until the brigade signs out.
CREATE TABLE shifts (
    brigade TEXT NOT NULL,
    started BIGINT NOT NULL,
    ended BIGINT NOT NULL,
    PRIMARY KEY (started, brigade)
);
