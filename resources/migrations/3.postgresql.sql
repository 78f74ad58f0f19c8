-- The outbox carries pages too, so a delivery no longer refers to a broadcast only.
CREATE TABLE outbox (
    sequence BIGINT PRIMARY KEY,
    alert TEXT COLLATE "C" NOT NULL,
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

INSERT INTO outbox SELECT * FROM deliveries;

DROP TABLE deliveries;

ALTER TABLE outbox RENAME TO deliveries;

CREATE INDEX deliveries_by_state ON deliveries (state, backend);

CREATE TABLE pages (
    sequence BIGINT PRIMARY KEY,
    id TEXT COLLATE "C" NOT NULL UNIQUE,
    incident TEXT COLLATE "C" NOT NULL,
    record TEXT COLLATE "C" NOT NULL
);

CREATE INDEX pages_by_incident ON pages (incident);

CREATE TABLE callouts (
    id TEXT COLLATE "C" PRIMARY KEY,
    alert TEXT COLLATE "C" NOT NULL,
    closed INTEGER NOT NULL,
    started BIGINT NOT NULL,
    record TEXT COLLATE "C" NOT NULL
);

CREATE INDEX callouts_by_start ON callouts (closed, started);

CREATE INDEX callouts_by_alert ON callouts (alert);

-- "words" is all of an entry in lower case without accents, to search in.
CREATE TABLE capcodes (
    capcode BIGINT PRIMARY KEY,
    discipline TEXT COLLATE "C" NOT NULL,
    region TEXT COLLATE "C" NOT NULL,
    place TEXT COLLATE "C" NOT NULL,
    description TEXT COLLATE "C" NOT NULL,
    abbreviation TEXT COLLATE "C" NOT NULL,
    words TEXT COLLATE "C" NOT NULL
);

-- Groups, rosters, location sets and the coast. "owner" is a meldkamer, or empty for what all share.
CREATE TABLE site_data (
    kind TEXT COLLATE "C" NOT NULL,
    owner TEXT COLLATE "C" NOT NULL,
    name TEXT COLLATE "C" NOT NULL,
    record TEXT COLLATE "C" NOT NULL,
    PRIMARY KEY (kind, owner, name)
);

-- "ended" is 0 until the brigade signs out.
CREATE TABLE shifts (
    brigade TEXT COLLATE "C" NOT NULL,
    started BIGINT NOT NULL,
    ended BIGINT NOT NULL,
    PRIMARY KEY (started, brigade)
);
