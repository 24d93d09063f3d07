package org.riddlewalk.distance.csv;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.distance.Place;
import org.riddlewalk.domain.file.Formulas;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.matrix.DistanceMatrix;

/** Gathers a matrix file's rows, and checks each against the city and the rows before it. */
final class MatrixRows {
    private static final char NO_WALK = DistanceMatrix.MAX_METERS + 1;
    private static final int NAMED_IN_NOTE = 10;
    private static final Pattern NUMBER = Pattern.compile("\\+?\\d+([.,]\\d*)?([eE][+-]?\\d{1,2})?");
    private static final Pattern GROUPED =
            Pattern.compile("\\d{1,3}(?:([.,])\\d{3}(?!\\1)|[\\h'’]\\d{3})(?:[.,]\\d+)?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[1-9]\\d?[.,]\\d{3}");
    private static final Set<String> BLANKS = Set.of("", "null", "na", "n/a", "#n/a", "nan", "inf", "infinity", "-");

    private final List<Place> places;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final char[][] meters;
    private final BitSet[] given;
    private final BitSet named = new BitSet();
    private long tooLong;
    private long blank;

    MatrixRows(List<Place> places) {
        this.places = places;
        meters = new char[places.size()][places.size()];
        given = new BitSet[places.size()];
        for (int place = 0; place < places.size(); place++) {
            numbers.put(places.get(place).id(), place);
            given[place] = new BitSet();
            Arrays.fill(meters[place], NO_WALK);
        }
    }

    static InvalidInputException refusal(long line, String message) {
        return new InvalidInputException("file", "Line %s: %s".formatted(line, message));
    }

    void add(long line, String fromId, String toId, String value) {
        int from = place(line, fromId);
        int to = place(line, toId);
        char walk = walk(
                line,
                value.strip(),
                places.get(from).position().metersTo(places.get(to).position()));
        if (from == to && walk != 0 && walk != NO_WALK) {
            throw refusal(
                    line,
                    "the walk from %s to itself is %s m; make it 0, or delete the row."
                            .formatted(Checks.quote(fromId), (int) walk));
        }
        if (given[from].get(to) && meters[from][to] != walk) {
            throw refusal(
                    line,
                    "an earlier row gives another distance from %s to %s; keep only one of them."
                            .formatted(Checks.quote(fromId), Checks.quote(toId)));
        }
        blank += from != to && isBlank(value.strip()) ? 1 : 0;
        meters[from][to] = walk;
        given[from].set(to);
        named.set(from);
        named.set(to);
    }

    boolean knows(String id) {
        return find(id) != null;
    }

    private @Nullable Integer find(String cell) {
        Integer place = numbers.get(Formulas.unguarded(cell));
        if (place == null) {
            place = numbers.get(
                    Formulas.unguarded(Normalizer.normalize(cell.replaceAll("^\\h+|\\h+$", ""), Normalizer.Form.NFC)));
        }
        return place;
    }

    private int place(long line, String cell) {
        Integer place = find(cell);
        if (place == null) {
            throw refusal(
                    line,
                    "%s is not the id of a published POI of this city; correct it, publish the POI, or delete its rows."
                            .formatted(Checks.quote(cell)));
        }
        return place;
    }

    private static boolean isBlank(String value) {
        return BLANKS.contains(value.toLowerCase(Locale.ROOT));
    }

    private char walk(long line, String value, double straightMeters) {
        if (isBlank(value)) {
            return NO_WALK;
        }
        boolean plain = NUMBER.matcher(value).matches();
        if (!plain && !GROUPED.matcher(value).matches()) {
            throw refusal(
                    line,
                    "meters is %s; give a number of metres such as 1250, or leave it empty if there is no walk."
                            .formatted(Checks.quote(value)));
        }
        double number = Double.parseDouble((plain ? value : value.replaceFirst("\\D", "")).replace(',', '.'));
        if (number < straightMeters / 2 && MAYBE_THOUSANDS.matcher(value).matches()) {
            throw refusal(
                    line,
                    "meters is %s for places %s m apart, so it may be in kilometres or have a thousands separator; write plain metres such as 1250."
                            .formatted(Checks.quote(value), Math.round(straightMeters)));
        }
        tooLong += Math.round(number) >= NO_WALK ? 1 : 0;
        return (char) Math.min(Math.round(number), NO_WALK);
    }

    MatrixCsv.Upload upload() {
        int[] kept = named.stream().toArray();
        if (kept.length == 0) {
            throw new InvalidInputException(
                    "file", "The file has no distances; add a row of from,to,meters for each pair of POIs.");
        }
        DistanceMatrix matrix = DistanceMatrix.measure(
                named.stream().mapToObj(places::get).toList(),
                from -> Arrays.stream(kept).map(to -> meters[kept[from]][to]).toArray());
        return new MatrixCsv.Upload(matrix, notes());
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        List<String> missing = IntStream.range(0, places.size())
                .filter(place -> !named.get(place))
                .mapToObj(place -> places.get(place).id())
                .toList();
        if (!missing.isEmpty()) {
            notes.add("POIs that the file does not name are left out of tours (%s): %s%s"
                    .formatted(
                            missing.size(),
                            String.join(", ", missing.subList(0, Math.min(NAMED_IN_NOTE, missing.size()))),
                            missing.size() > NAMED_IN_NOTE ? ", …" : "."));
        }
        long oneWay = named.stream()
                .mapToLong(from ->
                        given[from].stream().filter(to -> !given[to].get(from)).count())
                .sum();
        if (oneWay > 0) {
            notes.add(
                    "Pairs given one way only: %s. Their way back counts as no walk; if there is one, add a row for it."
                            .formatted(oneWay));
        }
        if (blank > 0) {
            notes.add("Rows without a distance, which count as no walk: %s.".formatted(blank));
        }
        if (tooLong > 0) {
            notes.add("Distances over %s m, which count as no walk: %s.".formatted(DistanceMatrix.MAX_METERS, tooLong));
        }
        return List.copyOf(notes);
    }
}
