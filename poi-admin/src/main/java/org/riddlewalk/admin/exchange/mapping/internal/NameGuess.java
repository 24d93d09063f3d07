package org.riddlewalk.admin.exchange.mapping.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.WordLists;
import org.riddlewalk.admin.exchange.mapping.Field;

/** Finds the column with the places' names where no header says so outright. */
final class NameGuess {
    static final List<String> ADDRESS =
            Column.keys(Stream.concat(Stream.of("address"), WordLists.headers("address").stream())
                    .toList());

    /** "Place" says "name" only when it stands alone. */
    private static final List<String> NAME =
            Column.keys(Stream.concat(Field.NAME.headers().stream(), Stream.of("名", "명"))
                    .filter(word -> !Set.of("place", "poi").contains(word))
                    .toList());

    static final List<String> OTHER_SUBJECT = Column.keys(WordLists.headers("other_subject"));
    private static final Pattern TECHNICAL = Pattern.compile("://|^www\\.|@|_|^[{\\[]|\\.\\w{3,4}$|^\\S*\\d\\S*$");
    private static final int LONGEST_NAME = 100;
    private static final double LEAST_VARIETY = 0.7;

    private NameGuess() {}

    /** Nothing if no column looks like names, or if several do and no header tells them apart. */
    static Optional<Column> among(List<Column> columns) {
        List<Column> texts = columns.stream()
                .filter(column -> !column.mentions(ADDRESS) && !column.mentions(OTHER_SUBJECT))
                .filter(column -> column.mostly(NameGuess::couldBeName))
                .toList();
        List<Column> named =
                texts.stream().filter(column -> column.mentions(NAME)).toList();
        if (!named.isEmpty()) {
            double most = named.stream().mapToDouble(Column::variety).max().orElseThrow();
            return named.stream()
                    .filter(column -> column.variety() >= LEAST_VARIETY * most)
                    .findFirst();
        }
        List<Column> varied = texts.stream()
                .filter(column -> column.variety() >= LEAST_VARIETY)
                // Addresses have their house numbers, and sentences their full stops.
                .filter(column -> !column.mostly(
                        cell -> cell.endsWith(".") || cell.chars().anyMatch(Character::isDigit)))
                .toList();
        return varied.size() == 1 ? Optional.of(varied.get(0)) : Optional.empty();
    }

    private static boolean couldBeName(String cell) {
        return cell.length() <= LONGEST_NAME
                && cell.codePoints().anyMatch(Character::isLetter)
                && !TECHNICAL.matcher(cell).find();
    }
}
