package org.riddlewalk.domain.backup;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * A table as the database describes it. Only these names go into SQL, never those in a backup.
 *
 * @param identity the column that the database numbers
 */
record Table(String name, SortedMap<String, Kind> columns, Optional<String> identity) {
    List<String> columnNames() {
        return List.copyOf(columns.keySet());
    }

    /** Such a table's rows are large, so few of them may be in memory at once. */
    boolean holdsBytes() {
        return columns.containsValue(Kind.BYTES);
    }
}
