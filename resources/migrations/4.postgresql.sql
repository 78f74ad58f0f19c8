CREATE TABLE outages (
    id TEXT COLLATE "C" PRIMARY KEY,
    ended INTEGER NOT NULL,
    started BIGINT NOT NULL,
    record TEXT COLLATE "C" NOT NULL
);

CREATE INDEX outages_by_start ON outages (ended, started);
