package org.riddlewalk.admin.exchange;

import java.io.InputStream;
import org.riddlewalk.admin.exchange.format.AnyFormat;
import org.riddlewalk.admin.exchange.format.OsmTable;
import org.riddlewalk.admin.exchange.mapping.Mapping;
import org.riddlewalk.admin.exchange.mapping.internal.ColumnGuess;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.ImportPlanner;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.TooLargeException;

/** From a file's bytes to a plan, with the columns as guessed. It needs no container and no database. */
public final class PoiFiles {
    private static final int MAX_MEGABYTES = 20;
    public static final int MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

    private PoiFiles() {}

    public static ImportPlan plan(byte[] file, Catalogue stored, ImportOptions options) {
        Table table = read(file, stored.city(), options.encoding());
        return ImportPlanner.plan(table, guess(table, stored.city(), options), stored, options);
    }

    /** What the file holds. Its format is told from its bytes. */
    public static Table read(byte[] file, City city) {
        return read(file, city, "");
    }

    /** With text in the named encoding; an empty name leaves it to be detected. */
    public static Table read(byte[] file, City city, String encoding) {
        if (file.length > MAX_BYTES) {
            throw new TooLargeException(
                    "The file is larger than %s MB; split it, and import the parts one after another."
                            .formatted(MAX_MEGABYTES));
        }
        return AnyFormat.read(file, city, encoding);
    }

    /** What the columns seem to mean. Whether they are enough is for the planner to say. */
    public static Mapping guess(Table table, City city) {
        return guess(table, city, new ImportOptions(false));
    }

    /** With the columns that the options choose or ignore. */
    public static Mapping guess(Table table, City city, ImportOptions options) {
        Mapping mapping = ColumnGuess.of(table, city, options.columns(), options.ignored());
        ColumnGuess.checkLocated(table, mapping);
        return mapping;
    }

    /** The named sights of a streets file of any size. The stream is left open. */
    public static Table proposals(InputStream osm, City city) {
        return OsmTable.sights(osm, city.languages());
    }
}
