package org.riddlewalk.benchmark.city;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.riddlewalk.admin.exchange.PoiFiles;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.geo.Position;

/** A named sight of an OpenStreetMap file, as the console would propose it. */
record Sight(String id, String name, Position position, String category, String openingHours) {
    /** In the order of their ids, so that the file's order does not matter. */
    static List<Sight> allOf(Path osmFile) throws IOException {
        City city = City.named("benchmark", "Benchmark", ZoneOffset.UTC);
        String nameColumn = new Target(Field.NAME, city.languages().get(0)).header();
        try (InputStream osm = Files.newInputStream(osmFile)) {
            Table table = PoiFiles.proposals(osm, city);
            return table.rows().stream()
                    .map(row -> of(column -> cell(table, row, column), nameColumn))
                    .sorted(Comparator.comparing(Sight::id))
                    .toList();
        }
    }

    private static String cell(Table table, Table.Row row, String column) {
        int index = table.columns().indexOf(column);
        return index < 0 ? "" : row.cell(index);
    }

    private static Sight of(Function<String, String> cells, String nameColumn) {
        return new Sight(
                cells.apply(Field.POI_ID.header()),
                cells.apply(nameColumn),
                new Position(
                        Double.parseDouble(cells.apply(Field.LAT.header())),
                        Double.parseDouble(cells.apply(Field.LON.header()))),
                cells.apply(Field.CATEGORY.header()),
                cells.apply(Field.OPENING_HOURS.header()));
    }

    Place place() {
        return new Place(id, position);
    }
}
