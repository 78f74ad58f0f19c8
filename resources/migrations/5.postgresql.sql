CREATE INDEX log_by_event ON log (event, sequence);

-- Where the owner cannot have pg_trgm, searching the log works without this index.
DO $$ BEGIN
    CREATE EXTENSION IF NOT EXISTS pg_trgm;
    EXECUTE format($index$
        CREATE INDEX log_by_text ON log
        USING gin (lower(name || ' ' || account || ' ' || event || ' ' || alert || ' ' || detail) %s.gin_trgm_ops)
        WITH (gin_pending_list_limit = 128)
    $index$, (SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'pg_trgm'));
EXCEPTION WHEN insufficient_privilege OR undefined_file OR feature_not_supported THEN NULL;
END $$;
