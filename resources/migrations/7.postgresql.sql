-- "whole_site", "dispatch_system", and the national rights that are "awaited".
ALTER TABLE accounts ADD COLUMN record TEXT COLLATE "C" NOT NULL DEFAULT '{}';

-- Up to format 6 every administrator managed the whole site.
UPDATE accounts SET record = '{"whole_site":true}' WHERE roles LIKE '%beheerder%';

-- The administrator who asked for a national mandate, until another consents.
ALTER TABLE mandates ADD COLUMN asked_by TEXT COLLATE "C" NOT NULL DEFAULT '';

CREATE TABLE phone_decisions (
    id TEXT COLLATE "C" PRIMARY KEY,
    standing TEXT COLLATE "C" NOT NULL,
    since BIGINT NOT NULL,
    record TEXT COLLATE "C" NOT NULL
);

CREATE INDEX phone_decisions_by_standing ON phone_decisions (standing, since);

-- The certificates that a server has seen, or is to refuse.
CREATE TABLE seats (
    fingerprint TEXT COLLATE "C" PRIMARY KEY,
    name TEXT COLLATE "C" NOT NULL,
    first_seen BIGINT NOT NULL,
    withdrawn INTEGER NOT NULL
);

-- "id" is a digest of the token that the seat holds.
CREATE TABLE sign_ins (
    id TEXT COLLATE "C" PRIMARY KEY,
    account TEXT COLLATE "C" NOT NULL,
    seat TEXT COLLATE "C" NOT NULL,
    started BIGINT NOT NULL,
    heard BIGINT NOT NULL
);

-- What a server answered to a change, for a seat that asks again.
CREATE TABLE receipts (
    id TEXT COLLATE "C" PRIMARY KEY,
    command TEXT COLLATE "C" NOT NULL,
    at BIGINT NOT NULL,
    answer TEXT COLLATE "C" NOT NULL
);

CREATE INDEX receipts_by_time ON receipts (at);

CREATE TABLE settings_versions (
    version INTEGER PRIMARY KEY,
    at BIGINT NOT NULL,
    author TEXT COLLATE "C" NOT NULL,
    changes TEXT COLLATE "C" NOT NULL,
    content TEXT COLLATE "C" NOT NULL
);

-- How the official map gets from one server to another, in base64. Backups take it from its file.
CREATE TABLE map_pieces (
    digest TEXT COLLATE "C" NOT NULL,
    number INTEGER NOT NULL,
    content TEXT COLLATE "C" NOT NULL,
    PRIMARY KEY (digest, number)
);
