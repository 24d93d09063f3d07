package org.riddlewalk.domain.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.jdbcx.JdbcDataSource;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.store.internal.Migrations;

class RadiusMigrationTest {
    private static final String LISTED = """
            {"id":"well","position":{"lat":1.0,"lon":2.0},"entrance":null,"prominence":"MAIN","published":true,
             "openingHours":"","attributes":[],"picture":{"url":"","credit":""},
             "texts":{"en":{"name":"Well","description":""}},
             "riddles":[{"id":"well-1","category":"art","difficulty":"EASY","kind":"CHECK_IN","tolerance":0.0,
                         "published":true,"texts":{}}]}""";

    @Test
    void whatAListSaidBeforeThereWereRadiiStaysReadable() throws SQLException {
        JdbcDataSource database = new JdbcDataSource();
        database.setURL("jdbc:h2:mem:radius-migration");
        try (Connection connection = database.getConnection();
                Statement sql = connection.createStatement()) {
            Migrations.applyUpTo(database, 6);
            sql.execute("set referential_integrity false");
            sql.execute("insert into listed_poi values (1, 1, 'list', '" + LISTED + "')");

            Migrations.applyAll(database);

            ResultSet rows = sql.executeQuery("select poi from listed_poi");
            assertThat(rows.next()).isTrue();
            Poi listed = JsonColumn.read(rows.getString(1), Poi.class);
            assertThat(listed.radiusMeters()).isEqualTo(Poi.DEFAULT_RADIUS_METERS);
            assertThat(listed.riddles().get(0).exact()).isFalse();
        }
    }
}
