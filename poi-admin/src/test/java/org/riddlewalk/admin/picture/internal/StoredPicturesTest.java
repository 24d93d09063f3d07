package org.riddlewalk.admin.picture.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.store.internal.Migrations;

class StoredPicturesTest {
    @Test
    void onlyOldPicturesThatNoVersionOfAPlaceShowsAreDeleted() throws SQLException {
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:mem:pictures");
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            Migrations.applyAll(database);
            StoredPictures pictures = new StoredPictures();
            pictures.database = database;
            Upload ofPlace = pictures.save(new byte[] {1});
            Upload ofRiddle = pictures.save(new byte[] {2});
            Upload unused = pictures.save(new byte[] {3});
            Upload sentAgain = pictures.save(new byte[] {4});
            sql.execute("update picture set stored_at_millis = 0");
            pictures.save(new byte[] {4});
            sql.execute("insert into revision (id, made_at_millis, author) values (1, 0, 'editor')");
            sql.execute(
                    "insert into poi_history (id, rev, picture_url, riddle_pictures) values (1, 1, '%s', '{\"r\":{\"url\":\"%s\"}}')"
                            .formatted(ofPlace.url(), ofRiddle.url()));
            Instant yesterday = Instant.now().minusSeconds(86_400);

            pictures.deleteUnused(yesterday);

            assertThat(pictures.all()).containsExactlyInAnyOrder(ofPlace, ofRiddle, sentAgain);
            assertThat(pictures.read(unused)).isEmpty();
            assertThat(pictures.at(ofRiddle.url())).contains(new byte[] {2});

            sql.execute("delete from poi_history");
            pictures.deleteUnused(yesterday);

            assertThat(pictures.all()).containsExactly(sentAgain);
        }
    }
}
