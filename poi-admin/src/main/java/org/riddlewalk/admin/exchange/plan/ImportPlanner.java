package org.riddlewalk.admin.exchange.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Mapping;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.Pois;
import org.riddlewalk.domain.riddle.Riddle;

/** Works out what a table would change in a city's catalogue. It stores nothing. */
public final class ImportPlanner {
    private static final int MAX_LISTED_PROBLEMS = 1000;

    private final Table table;
    private final Mapping mapping;
    private final Catalogue stored;
    private final Map<String, Poi> storedById;
    private final List<Problem> problems = new ArrayList<>();

    private ImportPlanner(Table table, Mapping mapping, Catalogue stored) {
        this.table = table;
        this.mapping = mapping;
        this.stored = stored;
        storedById = stored.pois().stream().collect(Collectors.toMap(Poi::id, poi -> poi));
    }

    /** A fault of the table as a whole is thrown; one of a row is among the plan's problems. */
    public static ImportPlan plan(Table table, Mapping mapping, Catalogue stored, ImportOptions options) {
        return new ImportPlanner(table, mapping, stored).plan(options);
    }

    private ImportPlan plan(ImportOptions options) {
        Mentions inFile = Mentions.in(table, mapping);
        checkColumns(inFile.poiIds());
        table.warnings().forEach(warning -> problems.add(Problem.ofFile(warning)));
        mapping.notes().forEach(note -> problems.add(Problem.ofFile(note)));
        noteUnusedColumns();
        boolean ourIds = hasOurIds(options);
        ListUpdate list =
                new ListUpdate(stored, ourIds ? Optional.empty() : Optional.of(table.columns()), problems::add);
        List<FilePlace> placeOfRow = RowGroups.of(table, mapping, ourIds);
        List<FilePlace> places = placeOfRow.stream().distinct().toList();
        Region region = new Region(
                stored,
                places.stream().flatMap(place -> place.position.stream()).toList());
        Merge merge = new Merge(stored, list.bases(), options, region, inFile);
        int rejected = places.size() - mergeRows(merge, placeOfRow, PoiMatcher.match(places, list.known(), ourIds));

        List<Poi> pois = list.results(merge.entries(), options.publish());
        List<Poi> created = new ArrayList<>();
        List<Poi> updated = new ArrayList<>();
        List<Poi> unchanged = new ArrayList<>();
        for (Poi poi : pois) {
            Poi before = storedById.get(poi.id());
            (before == null ? created : before.equals(poi) ? unchanged : updated).add(poi);
        }
        Pois.checkCount((long) storedById.size() + created.size());
        City city = withLanguagesOf(pois);
        return new ImportPlan(
                city,
                categoriesToCreate(merge, pois),
                List.copyOf(created),
                List.copyOf(updated),
                List.copyOf(unchanged),
                rejected,
                listedProblems(),
                list.key(),
                list.news(merge.entries()));
    }

    private boolean hasOurIds(ImportOptions options) {
        Integer column = mapping.columns().get(Target.of(Field.POI_ID));
        return column != null
                && (Spelling.key(table.columns().get(column)).equals(Spelling.key(Field.POI_ID.header()))
                        || options.columns().containsKey(Field.POI_ID.header()));
    }

    /** Not those that an editor has replaced everywhere, and deleted. */
    private static List<Category> categoriesToCreate(Merge merge, List<Poi> pois) {
        Set<String> used = pois.stream()
                .flatMap(poi -> poi.riddles().stream())
                .map(Riddle::category)
                .collect(Collectors.toSet());
        return merge.newCategories().stream()
                .filter(category -> used.contains(category.id()))
                .toList();
    }

    /** Returns the number of places of which a row went in. */
    private int mergeRows(Merge merge, List<FilePlace> placeOfRow, Map<FilePlace, PoiMatcher.Match> matches) {
        Set<FilePlace> accepted = new HashSet<>();
        for (int index = 0; index < placeOfRow.size(); index++) {
            Table.Row row = table.rows().get(index);
            FilePlace place = placeOfRow.get(index);
            try {
                checkWidth(row);
                for (String warning :
                        merge.add(row.number(), mapping.cells(row), Objects.requireNonNull(matches.get(place)))) {
                    problems.add(new Problem(row.number(), Problem.Severity.WARNING, null, warning));
                }
                accepted.add(place);
            } catch (InvalidInputException e) {
                problems.add(
                        new Problem(row.number(), Problem.Severity.ERROR, e.field(), String.valueOf(e.getMessage())));
            }
        }
        return accepted.size();
    }

    private void checkWidth(Table.Row row) {
        if (row.cells().size() > table.columns().size()) {
            throw new InvalidInputException(
                    "file",
                    "The row has %s cells and the header %s; put quotes around a cell that holds the separator, or name the extra column."
                            .formatted(row.cells().size(), table.columns().size()));
        }
    }

    /** A file that updates stored POIs by their ids needs neither names nor positions. */
    private void checkColumns(Set<String> poiIds) {
        if (poiIds.stream().anyMatch(storedById::containsKey)) {
            return;
        }
        if (!mapping.has(Field.NAME)) {
            throw missing(
                    "name",
                    "the places' names",
                    "Head one of them \"name\", or choose one (in the API, with nameColumn).");
        }
        if (!mapping.has(Field.POSITION) && !(mapping.has(Field.LAT) && mapping.has(Field.LON))) {
            throw missing(
                    "lat",
                    "latitude and longitude",
                    "Head two of them \"lat\" and \"lon\", or one with points \"position\".");
        }
        if (table.rows().isEmpty()) {
            throw new InvalidInputException("file", "The file has a header but no rows; add a row for each place.");
        }
    }

    private InvalidInputException missing(String field, String what, String cure) {
        return new InvalidInputException(
                field,
                "The file has no column for %s. Its columns are %s. %s"
                        .formatted(what, quoted(table.columns().stream()), cure));
    }

    private void noteUnusedColumns() {
        String unused = quoted(IntStream.range(0, table.columns().size())
                .filter(column -> !mapping.columns().containsValue(column))
                .filter(column ->
                        table.rows().stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .mapToObj(table.columns()::get));
        if (!unused.isEmpty()) {
            problems.add(Problem.ofFile("These columns are not imported: %s.".formatted(unused)));
        }
    }

    private static String quoted(Stream<String> columns) {
        return columns.map(Checks::quote).collect(Collectors.joining(", "));
    }

    private City withLanguagesOf(List<Poi> pois) {
        Set<String> added = new TreeSet<>();
        for (Poi poi : pois) {
            added.addAll(poi.texts().keySet());
            poi.riddles().forEach(riddle -> added.addAll(riddle.texts().keySet()));
        }
        List<String> languages = stored.city().languages();
        added.removeIf(language -> languages.contains(language)
                || mapping.columns().keySet().stream()
                        .noneMatch(target -> target.language().equals(language)));
        added.forEach(language ->
                problems.add(Problem.ofFile("The language \"%s\" is new to the city.".formatted(language))));
        return stored.city()
                .withLanguages(Stream.concat(languages.stream(), added.stream()).toList());
    }

    /** By row. Where there are too many, warnings about rows are the first to go, and clashes the last of them. */
    private List<Problem> listedProblems() {
        List<Problem> listed = problems.stream()
                .sorted(Comparator.comparing((Problem problem) -> problem.row() != null)
                        .thenComparing(Problem::severity)
                        .thenComparing(problem -> !problem.clash()))
                .limit(MAX_LISTED_PROBLEMS)
                .sorted(Comparator.comparingInt(problem -> Objects.requireNonNullElse(problem.row(), 0)))
                .collect(Collectors.toCollection(ArrayList::new));
        if (problems.size() > listed.size()) {
            listed.add(Problem.ofFile("%s more problems are not listed.".formatted(problems.size() - listed.size())));
        }
        return List.copyOf(listed);
    }
}
