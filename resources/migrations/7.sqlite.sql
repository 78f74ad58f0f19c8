-- "whole_site", "dispatch_system", and the national rights that are "awaited".
ALTER TABLE accounts ADD COLUMN record TEXT NOT NULL DEFAULT '{}';

-- Up to format 6 every administrator managed the whole site.
UPDATE accounts SET record = '{"whole_site":true}' WHERE roles LIKE '%beheerder%';

-- The administrator who asked for a national mandate, until another consents.
ALTER TABLE mandates ADD COLUMN asked_by TEXT NOT NULL DEFAULT '';

CREATE TABLE phone_decisions (
    id TEXT PRIMARY KEY,
    standing TEXT NOT NULL,
    since BIGINT NOT NULL,
    record TEXT NOT NULL
);

CREATE INDEX phone_decisions_by_standing ON phone_decisions (standing, since);

-- The certificates that a server has seen, or is to refuse.
CREATE TABLE seats (
    fingerprint TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    first_seen BIGINT NOT NULL,
    withdrawn INTEGER NOT NULL
);

-- "id" is a digest of the token that the seat holds.
CREATE TABLE sign_ins (
    id TEXT PRIMARY KEY,
    account TEXT NOT NULL,
    seat TEXT NOT NULL,
    started BIGINT NOT NULL,
    heard BIGINT NOT NULL
);

-- What a server answered to a change, for a seat that asks again.
CREATE TABLE receipts (
    id TEXT PRIMARY KEY,
    command TEXT NOT NULL,
    at BIGINT NOT NULL,
    answer TEXT NOT NULL
);

CREATE INDEX receipts_by_time ON receipts (at);

CREATE TABLE settings_versions (
    version INTEGER PRIMARY KEY,
    at BIGINT NOT NULL,
    author TEXT NOT NULL,
    changes TEXT NOT NULL,
    content TEXT NOT NULL
);
