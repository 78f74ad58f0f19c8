CREATE TABLE outages (
    id TEXT PRIMARY KEY,
    ended INTEGER NOT NULL,
    started BIGINT NOT NULL,
    record TEXT NOT NULL
);

CREATE INDEX outages_by_start ON outages (ended, started);
