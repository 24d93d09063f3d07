package org.riddlewalk.admin.exchange.table;

import org.riddlewalk.domain.input.TooLargeException;

/** How large a POI file may be, whatever its format. */
public final class Limits {
    public static final int MAX_UNPACKED_BYTES = 50 * 1024 * 1024;
    private static final int MAX_CELLS = 3_000_000;
    private static final int MAX_ROWS = 100_000;
    private static final int MAX_COLUMNS = 500;

    private Limits() {}

    public static void checkTable(int rows, int columns, long cells) {
        if (rows > MAX_ROWS || columns > MAX_COLUMNS || cells > MAX_CELLS) {
            throw new TooLargeException("A file can have %s rows, %s columns and %s cells; split it, or remove columns."
                    .formatted(MAX_ROWS, MAX_COLUMNS, MAX_CELLS));
        }
    }

    public static void checkUnpacked(long bytes) {
        if (bytes > MAX_UNPACKED_BYTES) {
            throw new TooLargeException(
                    "The file unpacks to over %s MB; split it, and import the parts one after another."
                            .formatted(MAX_UNPACKED_BYTES / 1024 / 1024));
        }
    }
}
