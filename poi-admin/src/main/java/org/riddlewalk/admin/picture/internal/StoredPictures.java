package org.riddlewalk.admin.picture.internal;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.sql.DataSource;

/**
 * The uploaded pictures in the database. Call it outside a transaction: a picture is committed before any place refers
 * to it, so that its bytes hold up no other writer.
 */
@ApplicationScoped
public class StoredPictures {
    private static final String DUPLICATE_KEY = "23505";

    @Resource(lookup = "java:app/jdbc/riddlewalk")
    DataSource database;

    private interface Work<T> {
        T on(PreparedStatement statement) throws SQLException;
    }

    /** Takes only what {@link Photos} has made or passed. One that is there already counts as stored just now. */
    public Upload save(byte[] jpeg) {
        Upload upload = Upload.of(jpeg);
        long now = System.currentTimeMillis();
        if (change("update picture set stored_at_millis = ? where hash = ?", now, upload.hash()) == 0) {
            change("insert into picture (hash, content, stored_at_millis) values (?, ?, ?)", upload.hash(), jpeg, now);
        }
        return upload;
    }

    public Optional<byte[]> read(Upload upload) {
        return run(
                query -> {
                    ResultSet row = query.executeQuery();
                    return row.next() ? Optional.of(row.getBytes(1)) : Optional.empty();
                },
                "select content from picture where hash = ?",
                upload.hash());
    }

    /** Nothing for a web address either. */
    public Optional<byte[]> at(String url) {
        return Upload.at(url).flatMap(this::read);
    }

    public Set<Upload> all() {
        return storedBefore(Long.MAX_VALUE);
    }

    /** Deletes those from before that time which no version of any place refers to. The history has the present too. */
    void deleteUnused(Instant storedBefore) {
        long before = storedBefore.toEpochMilli();
        Set<Upload> unused = storedBefore(before);
        if (unused.isEmpty()) {
            return;
        }
        each(
                text -> Upload.mentionedIn(text).forEach(unused::remove),
                "select picture_url from poi_history where picture_url like '/%'"
                        + " union select riddle_pictures from poi_history where riddle_pictures is not null");
        for (Upload upload : unused) {
            // Asks again, since an edit or a restore may have come in between.
            change("""
                    delete from picture where hash = ? and stored_at_millis < ?
                    and not exists (select 1 from poi_history where picture_url = ? or riddle_pictures like ?)""", upload.hash(), before, upload.url(), "%" + upload.hash() + "%");
        }
    }

    private Set<Upload> storedBefore(long millis) {
        Set<Upload> uploads = new HashSet<>();
        each(hash -> uploads.add(new Upload(hash)), "select hash from picture where stored_at_millis < ?", millis);
        return uploads;
    }

    private void each(Consumer<String> taker, String sql, Object... values) {
        run(
                query -> {
                    ResultSet row = query.executeQuery();
                    while (row.next()) {
                        taker.accept(row.getString(1));
                    }
                    return true;
                },
                sql,
                values);
    }

    private int change(String sql, Object... values) {
        return run(
                statement -> {
                    try {
                        return statement.executeUpdate();
                    } catch (SQLException e) {
                        if (!DUPLICATE_KEY.equals(e.getSQLState())) {
                            throw e;
                        }
                        // Another request has just stored the same bytes.
                        return 0;
                    }
                },
                sql,
                values);
    }

    private <T> T run(Work<T> work, String sql, Object... values) {
        try (Connection connection = database.getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            return work.on(statement);
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot reach the stored pictures", e);
        }
    }
}
