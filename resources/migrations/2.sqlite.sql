CREATE TABLE procedures (
    id TEXT PRIMARY KEY,
    incident TEXT NOT NULL,
    closed INTEGER NOT NULL,
    started BIGINT NOT NULL,
    record TEXT NOT NULL
);

CREATE INDEX procedures_by_incident ON procedures (incident);

CREATE INDEX procedures_by_start ON procedures (closed, started);

-- Every version of a site's own templates. An empty record removes the template.
CREATE TABLE templates (
    meldkamer TEXT NOT NULL,
    id TEXT NOT NULL,
    version INTEGER NOT NULL,
    at BIGINT NOT NULL,
    name TEXT NOT NULL,
    record TEXT NOT NULL,
    PRIMARY KEY (meldkamer, id, version)
);

CREATE TABLE attempts (
    id TEXT PRIMARY KEY,
    finished INTEGER NOT NULL,
    started BIGINT NOT NULL,
    record TEXT NOT NULL
);

CREATE INDEX attempts_by_start ON attempts (finished, started);
