package org.riddlewalk.admin.exchange.mapping.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.ZoneSeats;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Headers;
import org.riddlewalk.admin.exchange.mapping.Mapping;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.InvalidInputException;

/**
 * Maps a table's columns: by the editor's choice, then by whole headers, then by parts of headers and by values. A file
 * with our own {@code poi_id} may rightly lack names and positions, so it is taken by its headers alone.
 */
public final class ColumnGuess {
    private static final List<Field> POSITION_FIELDS = List.of(Field.LAT, Field.LON, Field.POSITION);
    private static final int MOST_LANGUAGES = 12;
    private static final int LONGEST_GUESSED_TEXT = 2000;

    private final Table table;
    private final City city;
    private final Headers headers;
    private final List<Column> columns;
    private final List<String> offered;
    private final Set<Target> fixed;
    private final Map<Target, Integer> chosen;
    private final List<String> notes = new ArrayList<>();

    private ColumnGuess(Table table, City city, Map<String, String> choices, Set<String> ignored) {
        this.table = table;
        this.city = city;
        headers = new Headers(city.languages());
        columns = Column.of(table);
        offered = Headers.without(table.columns(), ignored);
        chosen = new HashMap<>(headers.map(offered, choices).columns());
        fixed = choices.keySet().stream()
                .flatMap(ours -> headers.meaning(ours).stream())
                .collect(Collectors.toSet());
    }

    /** {@code choices} go from one of our headers to the column that fills it. */
    public static Mapping of(Table table, City city, Map<String, String> choices, Set<String> ignored) {
        ColumnGuess guess = new ColumnGuess(table, city, choices, ignored);
        if (!hasOwnIds(guess.offered)) {
            guess.dropMisfits();
            guess.findPositions();
            guess.findByPartOfHeader(Field.DESCRIPTION);
            guess.findByPartOfHeader(Field.OPENING_HOURS);
            guess.findNames();
            guess.dropSurplusLanguages();
        }
        return new Mapping(guess.chosen, guess.notes);
    }

    /** Nothing chosen or ignored; no column at all if two headers clash, which the editor has yet to settle. */
    public static Mapping tentative(Table table, City city) {
        try {
            return of(table, city, Map.of(), Set.of());
        } catch (InvalidInputException clash) {
            return new Mapping(Map.of());
        }
    }

    public static boolean hasPositions(Mapping mapping) {
        return mapping.has(Field.POSITION) || (mapping.has(Field.LAT) && mapping.has(Field.LON));
    }

    /** Refuses a list that says where its places are in a way that needs a search service. */
    public static void checkLocated(Table table, Mapping mapping) {
        List<Column> columns = Column.of(table);
        boolean mayHavePositions = hasOwnIds(table.columns())
                || (hasPositions(mapping)
                        && table.rows().stream().map(mapping::cells).anyMatch(ColumnGuess::isLocated))
                || (!hasPositions(mapping)
                        && columns.stream()
                                .anyMatch(column -> column.mostly(
                                        cell -> cell.matches("-?\\d+[.,]\\d{3,}|-?\\d{6,7}([.,]\\d+)?"))));
        boolean links = columns.stream()
                .anyMatch(column -> column.mostly(cell -> cell.matches("https?://\\S*goo\\S*maps\\S*")));
        if (!mayHavePositions
                && !(mapping.has(Field.POI_ID) && !mapping.has(Field.NAME))
                && (links
                        || columns.stream()
                                .anyMatch(column -> column.filled() > 0 && column.mentions(NameGuess.ADDRESS)))) {
            throw new InvalidInputException(
                    "lat",
                    "The file has %s but no positions, and Riddlewalk does not look up addresses. Add the columns \"lat\" and \"lon\": uMap and QGIS can geocode a list of addresses, and a right click in most online maps shows a place's coordinates."
                            .formatted(links ? "links to Google Maps" : "addresses"));
        }
    }

    private static boolean isLocated(Cells cells) {
        return POSITION_FIELDS.stream().anyMatch(field -> !cells.text(field).isEmpty());
    }

    static boolean hasOwnIds(List<String> headers) {
        return headers.stream().anyMatch(Field.POI_ID.header()::equalsIgnoreCase);
    }

    private void dropMisfits() {
        boolean asks = has(Field.QUESTION) || has(Field.RIDDLE_ID);
        new Mapping(chosen).columns().forEach((target, index) -> {
            Column column = columns.get(index);
            if (!asks
                    && (target.field() == Field.ANSWERS || target.field() == Field.CHOICES)
                    && !Spelling.key(column.header()).startsWith(target.field().header())) {
                drop(target, "the file has no questions");
            } else {
                Misfits.reason(target.field(), column).ifPresent(reason -> drop(target, reason));
            }
        });
    }

    /** Columns that are headed as positions but hold none, such as X and Y in metres, yield to any that do. */
    private void findPositions() {
        List<Column> headed = POSITION_FIELDS.stream()
                .flatMap(field -> column(field).stream())
                .toList();
        boolean sound = column(Field.POSITION)
                .map(column -> column.mostly(PositionGuess::isPosition))
                .orElse(headed.size() == 2 && headed.stream().allMatch(PositionGuess::holdsDegrees));
        if (sound
                || fixed.contains(Target.of(Field.POSITION))
                || fixed.containsAll(List.of(Target.of(Field.LAT), Target.of(Field.LON)))) {
            return;
        }
        List<Column> found = PositionGuess.among(
                Stream.concat(headed.stream(), free().stream())
                        .sorted(Comparator.comparingInt(Column::index))
                        .toList(),
                ZoneSeats.of(city.timeZone()));
        List<Field> fields = found.size() == 1 ? List.of(Field.POSITION) : List.of(Field.LAT, Field.LON);
        if (found.isEmpty() || POSITION_FIELDS.stream().anyMatch(field -> overrules(field, fields, found))) {
            return;
        }
        POSITION_FIELDS.forEach(field -> chosen.remove(Target.of(field)));
        IntStream.range(0, found.size()).forEach(at -> take(Target.of(fields.get(at)), found.get(at)));
    }

    private boolean overrules(Field field, List<Field> fields, List<Column> found) {
        return fixed.contains(Target.of(field))
                && !(fields.contains(field) && column(field).equals(Optional.of(found.get(fields.indexOf(field)))));
    }

    private void findByPartOfHeader(Field field) {
        List<String> words = Column.keys(field.headers().stream()
                .filter(word -> !Set.of("desc", "hours").contains(word))
                .toList());
        List<Column> found = free().stream()
                .filter(column -> column.mentions(words) && !column.mentions(NameGuess.OTHER_SUBJECT))
                .filter(column -> column.mostly(cell -> cell.contains(" ") && cell.length() <= LONGEST_GUESSED_TEXT))
                .toList();
        if (!has(field) && found.size() == 1) {
            take(new Target(field, field.translated() ? city.languages().get(0) : ""), found.get(0));
        }
    }

    private void findNames() {
        // KML and GPX always have a name, even where it is empty and the real one is among the extra columns.
        if (fixed.stream().noneMatch(target -> target.field() == Field.NAME)
                && chosen.entrySet().stream()
                        .noneMatch(entry -> entry.getKey().field() == Field.NAME
                                && columns.get(entry.getValue()).filled() > 0)) {
            NameGuess.among(free())
                    .ifPresent(column ->
                            take(new Target(Field.NAME, city.languages().get(0)), column));
        }
        column(Field.POI_ID)
                .filter(ids -> column(Field.NAME)
                        .filter(names -> Misfits.isShared(table, ids.index(), names.index()))
                        .isPresent())
                .ifPresent(ids -> drop(Target.of(Field.POI_ID), "places with different names share its values"));
    }

    /** An export of OpenStreetMap has a name in every language that any mapper added. */
    private void dropSurplusLanguages() {
        Set<String> languages = new HashSet<>(city.languages());
        chosen.keySet().forEach(target -> languages.add(target.language()));
        languages.remove("");
        if (languages.size() > MOST_LANGUAGES) {
            chosen.keySet()
                    .removeIf(target -> target.field().translated()
                            && !fixed.contains(target)
                            && !city.languages().contains(target.language()));
            notes.add("The file has more languages than a city can have, so only the city's own are imported.");
        }
    }

    private void take(Target target, Column column) {
        chosen.put(target, column.index());
        notes.add("The column %s is taken for %s; if that is wrong, choose another (in the API, with %sColumn)."
                .formatted(
                        column.quoted(), target.field().header(), target.field().header()));
    }

    private void drop(Target target, String reason) {
        if (!fixed.contains(target)) {
            Column column = columns.get(Objects.requireNonNull(chosen.remove(target)));
            notes.add("The column %s is left out: %s.".formatted(column.quoted(), reason));
        }
    }

    private boolean has(Field field) {
        return column(field).isPresent();
    }

    private Optional<Column> column(Field field) {
        return chosen.entrySet().stream()
                .filter(entry -> entry.getKey().field() == field)
                .map(Map.Entry::getValue)
                .min(Comparator.naturalOrder())
                .map(columns::get);
    }

    /** Not taken, not ignored, and not known by its header as something else than a name or a position. */
    private List<Column> free() {
        return columns.stream()
                .filter(column -> !chosen.containsValue(column.index())
                        && offered.get(column.index()).equals(column.header()))
                .filter(column -> headers.meaning(column.header())
                        .map(target -> target.field() == Field.NAME || POSITION_FIELDS.contains(target.field()))
                        .orElse(true))
                .toList();
    }
}
