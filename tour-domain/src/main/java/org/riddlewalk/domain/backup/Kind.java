package org.riddlewalk.domain.backup;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.OffsetDateTime;

/** What a column holds, and how that is written in JSON whatever the database. */
enum Kind {
    TEXT(Types.VARCHAR),
    WHOLE(Types.BIGINT),
    REAL(Types.DOUBLE),
    FLAG(Types.BOOLEAN),
    BYTES(Types.VARBINARY),
    INSTANT(Types.TIMESTAMP_WITH_TIMEZONE);

    private final int sqlType;

    Kind(int sqlType) {
        this.sqlType = sqlType;
    }

    /** By its name in the SQL standard's information schema. */
    static Kind of(String type) {
        return switch (type) {
            case "character varying" -> TEXT;
            case "smallint", "integer", "bigint" -> WHOLE;
            case "double precision" -> REAL;
            case "boolean" -> FLAG;
            case "bytea", "binary varying" -> BYTES;
            case "timestamp with time zone" -> INSTANT;
            default -> throw new IllegalStateException("Backups have no form for columns of the type " + type);
        };
    }

    void write(ResultSet row, int column, JsonGenerator json) throws IOException, SQLException {
        if (row.getObject(column) == null) {
            json.writeNull();
            return;
        }
        switch (this) {
            case TEXT -> json.writeString(row.getString(column));
            case WHOLE -> json.writeNumber(row.getLong(column));
            case REAL -> json.writeNumber(row.getDouble(column));
            case FLAG -> json.writeBoolean(row.getBoolean(column));
            case BYTES -> json.writeBinary(row.getBytes(column));
            case INSTANT ->
                json.writeString(
                        row.getObject(column, OffsetDateTime.class).toInstant().toString());
        }
    }

    /** Takes the parser's next value. */
    void read(JsonParser json, PreparedStatement insert, int column) throws IOException, SQLException {
        if (json.nextToken() == JsonToken.VALUE_NULL) {
            insert.setNull(column, sqlType);
            return;
        }
        switch (this) {
            case TEXT -> insert.setString(column, json.getText());
            case WHOLE -> insert.setLong(column, json.getLongValue());
            case REAL -> insert.setDouble(column, json.getValueAsDouble());
            case FLAG -> insert.setBoolean(column, json.getBooleanValue());
            case BYTES -> insert.setBytes(column, json.getBinaryValue());
            case INSTANT -> insert.setObject(column, OffsetDateTime.parse(json.getText()));
        }
    }
}
