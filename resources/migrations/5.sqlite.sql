CREATE VIRTUAL TABLE log_text USING fts5 (words, content = '', columnsize = 0, detail = none, tokenize = 'trigram');

INSERT INTO log_text (log_text, rank) VALUES ('automerge', 2);

INSERT INTO log_text (rowid, words)
SELECT -sequence, name || ' ' || account || ' ' || event || ' ' || alert || ' ' || detail FROM log
WHERE sequence <= (SELECT MAX(sequence) / 256 * 256 FROM log) ORDER BY sequence DESC;

CREATE TRIGGER log_is_indexed AFTER INSERT ON log WHEN new.sequence % 256 = 0
BEGIN
    INSERT INTO log_text (rowid, words)
    SELECT -sequence, name || ' ' || account || ' ' || event || ' ' || alert || ' ' || detail FROM log
    WHERE sequence > new.sequence - 256 AND sequence <= new.sequence ORDER BY sequence DESC;
END;
