CREATE TABLE IF NOT EXISTS rize_entries (k bytea PRIMARY KEY, v bytea NOT NULL);

CREATE FUNCTION rize_fingerprint_1(v bytea) RETURNS bytea LANGUAGE sql IMMUTABLE AS $$
    SELECT CASE WHEN octet_length(v) < 32 THEN v ELSE sha256(v) END
$$;

-- Part of a commit, under READ COMMITTED. Every entry is locked before any range is counted, so a count sees each commit
-- that this one had to wait for.
CREATE FUNCTION rize_apply_1(
    version bytea, claims int[],
    keys bytea[], steps int[], prints bytea[], vals bytea[],
    lows bytea[], highs bytea[], counts bigint[]
) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
    met boolean;
    step int;
BEGIN
    met := pg_advisory_xact_lock_shared('rize_entries'::regclass::int, 0) IS NULL;
    IF version IS NOT NULL THEN
        PERFORM FROM rize_entries WHERE k = '\xffffffff00'::bytea AND (v = version OR version = '');
        IF FOUND = (version = '') THEN
            RAISE serialization_failure USING MESSAGE = 'Rize: the schema has changed';
        END IF;
    END IF;
    FOREACH step IN ARRAY claims LOOP
        PERFORM pg_advisory_xact_lock('rize_entries'::regclass::int, step);
    END LOOP;
    FOR i IN 1 .. cardinality(keys) LOOP
        step := steps[i];
        IF step = 0 THEN -- absent: put
            INSERT INTO rize_entries VALUES (keys[i], vals[i]) ON CONFLICT DO NOTHING;
        ELSIF step = 1 THEN -- unread: put
            INSERT INTO rize_entries VALUES (keys[i], vals[i]) ON CONFLICT (k) DO UPDATE SET v = excluded.v;
        ELSIF step = 8 THEN -- a value: put
            UPDATE rize_entries SET v = vals[i] WHERE k = keys[i] AND rize_fingerprint_1(v) = prints[i];
        ELSIF step = 2 OR step = 6 THEN -- unread, or present: delete
            DELETE FROM rize_entries WHERE k = keys[i];
        ELSIF step = 3 THEN -- absent
            PERFORM FROM rize_entries WHERE k = keys[i];
        ELSIF step = 4 THEN -- present
            PERFORM FROM rize_entries WHERE k = keys[i] FOR KEY SHARE;
        ELSIF step = 5 THEN -- present: put
            UPDATE rize_entries SET v = vals[i] WHERE k = keys[i];
        ELSIF step = 7 THEN -- a value
            PERFORM FROM rize_entries WHERE k = keys[i] AND rize_fingerprint_1(v) = prints[i] FOR SHARE;
        ELSE -- a value: delete
            DELETE FROM rize_entries WHERE k = keys[i] AND rize_fingerprint_1(v) = prints[i];
        END IF;
        IF step <> 2 AND FOUND = (step = 3) THEN
            RAISE serialization_failure USING MESSAGE = 'Rize: an entry has changed';
        END IF;
    END LOOP;
    FOR i IN 1 .. cardinality(lows) LOOP
        SELECT count(*) = counts[i] INTO met
            FROM (SELECT FROM rize_entries WHERE k >= lows[i] AND k < highs[i] LIMIT counts[i] + 1) e;
        IF NOT met THEN
            RAISE serialization_failure USING MESSAGE = 'Rize: a range has changed';
        END IF;
    END LOOP;
END
$$;
