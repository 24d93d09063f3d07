package org.riddlewalk.admin.exchange;

import org.riddlewalk.admin.exchange.mapping.Headers;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.ImportPlanner;
import org.riddlewalk.admin.exchange.table.CsvFormat;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.TooLargeException;

/** From a file's bytes to a plan, with the columns as guessed. It needs no container and no database. */
public final class PoiFiles {
    private static final int MAX_MEGABYTES = 20;
    public static final int MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

    private PoiFiles() {}

    public static ImportPlan plan(byte[] file, Catalogue stored, ImportOptions options) {
        if (file.length > MAX_BYTES) {
            throw new TooLargeException(
                    "The file is larger than %s MB; split it, and import the parts one after another."
                            .formatted(MAX_MEGABYTES));
        }
        Headers headers = new Headers(stored.city().languages());
        Table table = CsvFormat.read(file, headers::knows);
        return ImportPlanner.plan(table, headers.map(table.columns()), stored, options);
    }
}
