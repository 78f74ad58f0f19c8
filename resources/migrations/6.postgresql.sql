-- Whether the back end may have the order. For a broadcast that lasts until an order that ends it is accepted.
ALTER TABLE deliveries ADD COLUMN held INTEGER NOT NULL DEFAULT 0;

-- When a broadcast runs out. The two differ only while the clock disagrees with "boot_end", which is the same moment
-- by the uptime of the machine that sent it.
ALTER TABLE deliveries ADD COLUMN earliest_end BIGINT NOT NULL DEFAULT 0;

ALTER TABLE deliveries ADD COLUMN latest_end BIGINT NOT NULL DEFAULT 0;

ALTER TABLE deliveries ADD COLUMN boot TEXT COLLATE "C" NOT NULL DEFAULT '';

ALTER TABLE deliveries ADD COLUMN boot_end BIGINT NOT NULL DEFAULT 0;

ALTER TABLE deliveries ADD COLUMN record TEXT COLLATE "C" NOT NULL DEFAULT '{}';

UPDATE deliveries SET
    earliest_end = (SELECT expires FROM broadcasts b WHERE b.alert = deliveries.alert),
    latest_end = (SELECT expires FROM broadcasts b WHERE b.alert = deliveries.alert)
WHERE action = 'broadcast';

-- Up to format 5 a refusal could follow an attempt without an answer, and a refused page could have reached some.
UPDATE deliveries SET held = 1
WHERE state IN ('accepted', 'unknown') OR (state = 'lapsed' AND attempts > 0 AND action <> 'page')
    OR (state = 'refused' AND (attempts > 1 OR action = 'page'));

-- Up to format 5 an order ended the earlier broadcasts of its incident, and a stop its own as well.
UPDATE deliveries SET held = 0, record = '{"was_ended":true}'
WHERE action = 'broadcast' AND held = 1 AND EXISTS (
    SELECT 1 FROM broadcasts own
    JOIN alerts a ON a.id = own.alert
    JOIN alerts other ON other.incident = a.incident
    JOIN broadcasts later ON later.alert = other.id
    JOIN deliveries d ON d.alert = other.id
    WHERE own.alert = deliveries.alert AND d.backend = deliveries.backend AND d.state = 'accepted'
        AND (later.sequence > own.sequence OR (later.sequence = own.sequence AND d.action = 'stop')));

CREATE INDEX deliveries_by_end ON deliveries (latest_end);

CREATE INDEX deliveries_by_boot ON deliveries (boot, boot_end);

-- Where each back end is, so that the seats of a shared store agree. "seat" is the one that said so.
CREATE TABLE addresses (
    backend TEXT COLLATE "C" PRIMARY KEY,
    address TEXT COLLATE "C" NOT NULL,
    seat TEXT COLLATE "C" NOT NULL
);
