package org.riddlewalk.domain.file.internal;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.Types;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.NotFoundException;

/**
 * The rows of stored files. Bytes are written and swept in short transactions of their own, so that they hold up no other
 * writer, and the database never has more than a batch in memory. Only the file's state changes with the caller's data.
 */
@ApplicationScoped
@Transactional
public class Chunks {
    static final int CHUNK_BYTES = 128 * 1024;
    static final int BATCH_CHUNKS = 16;

    /** A file that has been in writing for so long without a new batch was left by a crash. */
    private static final Duration ABANDONED = Duration.ofMinutes(30);

    @PersistenceContext
    EntityManager entities;

    /** {@code sizeBytes} counts what is stored, which for a file with a base is only its {@link Patch}. */
    public record Head(long id, long sizeBytes, @Nullable Long baseId) {
        int chunkCount() {
            return (int) ((sizeBytes + CHUNK_BYTES - 1) / CHUNK_BYTES);
        }
    }

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public long begin(@Nullable Long baseId) {
        return entities.unwrap(Session.class).doReturningWork(connection -> {
            try (PreparedStatement insert = connection.prepareStatement(
                    "insert into stored_file (size_bytes, state, base_id, written_at_millis) values (0, 'WRITING', ?, ?)",
                    new String[] {"id"})) {
                insert.setObject(1, baseId, Types.BIGINT);
                insert.setLong(2, System.currentTimeMillis());
                insert.executeUpdate();
                ResultSet key = insert.getGeneratedKeys();
                key.next();
                return key.getLong(1);
            }
        });
    }

    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public void append(long id, int firstPlace, ByteBuffer batch) {
        requireOne(change(
                "update stored_file set size_bytes = size_bytes + ?, written_at_millis = ? where id = ? and state = 'WRITING'",
                batch.remaining(),
                System.currentTimeMillis(),
                id));
        for (int place = firstPlace; batch.hasRemaining(); place++) {
            byte[] chunk = new byte[Math.min(CHUNK_BYTES, batch.remaining())];
            batch.get(chunk);
            change("insert into stored_chunk (file_id, place, content) values (?, ?, ?)", id, place, chunk);
        }
    }

    /** Makes a written file last, if the caller commits. Hold the city's lock, so that its base is not dropped meanwhile. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void keep(long id) {
        requireOne(change("""
                update stored_file set state = 'KEPT' where id = ? and state = 'WRITING'
                  and (base_id is null or base_id in (select id from stored_file where state in ('KEPT', 'BASE')))""", id));
    }

    /** Gives up a file, unless it has been kept. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public void abandon(long id) {
        change("update stored_file set state = 'DROPPED' where id = ? and state = 'WRITING'", id);
    }

    /** Gives up a kept file, if the caller commits. Its bytes stay while another file rests on them. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void drop(long id) {
        change("update stored_file set state = 'BASE' where id = ? and state = 'KEPT'", id);
        change("""
                update stored_file set state = 'DROPPED'
                where state = 'BASE' and id in (select id from stored_file where id = ? union select base_id from stored_file where id = ?)
                  and id not in (select base_id from stored_file where state = 'KEPT' and base_id is not null)""", id, id);
    }

    public Optional<Head> head(long id) {
        return heads("id = ?", id).stream().findFirst();
    }

    public Optional<byte[]> read(long id, int place) {
        List<?> found = query("select content from stored_chunk where file_id = ? and place = ?", id, place)
                .getResultList();
        return found.stream().findFirst().map(byte[].class::cast);
    }

    /** The files that nothing needs any more. */
    public List<Head> waste() {
        long abandonedBefore = System.currentTimeMillis() - ABANDONED.toMillis();
        return heads("state = 'DROPPED' or (state = 'WRITING' and written_at_millis < ?)", abandonedBefore);
    }

    /** Deletes the last batch of a file from {@link #waste}, or its row if none is left. Says whether it is gone. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public boolean sweepBatch(long id) {
        // After a restore, the id may be that of another file.
        if (change("update stored_file set state = 'DROPPED' where id = ? and state in ('DROPPED', 'WRITING')", id)
                == 0) {
            return true;
        }
        int left = Math.max(0, head(id).orElseThrow().chunkCount() - BATCH_CHUNKS);
        change("delete from stored_chunk where file_id = ? and place >= ?", id, left);
        if (left == 0) {
            change("delete from stored_file where id = ?", id);
        } else {
            change("update stored_file set size_bytes = ? where id = ?", (long) left * CHUNK_BYTES, id);
        }
        return left == 0;
    }

    private List<Head> heads(String condition, long value) {
        List<?> rows = query("select id, size_bytes, base_id from stored_file where " + condition, value)
                .getResultList();
        return rows.stream()
                .map(Object[].class::cast)
                .map(row -> new Head((Long) row[0], (Long) row[1], (Long) row[2]))
                .toList();
    }

    private static void requireOne(int changedRows) {
        if (changedRows != 1) {
            throw new NotFoundException("The stored data was replaced while a file was being saved; try again.");
        }
    }

    private int change(String sql, Object... values) {
        return query(sql, values).executeUpdate();
    }

    private Query query(String sql, Object... values) {
        Query query = entities.createNativeQuery(sql);
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query;
    }
}
