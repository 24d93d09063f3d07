package org.riddlewalk.admin.exchange.mapping.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.Checks;

/**
 * A column as the guesses see it.
 *
 * @param values the cells that are not empty, of rows spread evenly over the table
 * @param filled the share of those rows that have one
 */
record Column(int index, String header, List<String> words, List<String> values, double filled) {
    private static final int SAMPLED_ROWS = 200;
    private static final int SHORTEST_PART_OF_COMPOUND = 4;
    private static final Pattern WORD_GAP = Pattern.compile(
            "[^\\p{L}\\p{M}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");
    private static final Pattern UNSPACED_SCRIPT =
            Pattern.compile("[\\p{IsHan}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}]");

    static List<Column> of(Table table) {
        int step = table.rows().size() / SAMPLED_ROWS + 1;
        List<Table.Row> rows = IntStream.iterate(0, at -> at < table.rows().size(), at -> at + step)
                .mapToObj(table.rows()::get)
                .toList();
        List<Column> columns = new ArrayList<>();
        for (String header : table.columns()) {
            int index = columns.size();
            List<String> values = rows.stream()
                    .map(row -> row.cell(index))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            List<String> words = WORD_GAP.splitAsStream(header)
                    .filter(word -> !word.isEmpty())
                    .map(Spelling::key)
                    .toList();
            columns.add(new Column(index, header, words, values, values.size() / Math.max(1.0, rows.size())));
        }
        return columns;
    }

    /** The words as {@link #mentions} takes them. */
    static List<String> keys(List<String> words) {
        return words.stream().map(Spelling::key).toList();
    }

    /** Whether the header has one of the keys as a word, a run of words, or the end of a compound. */
    boolean mentions(List<String> keys) {
        String whole = String.join("", words);
        return keys.stream()
                .anyMatch(key -> words.contains(key)
                        || (key.length() >= SHORTEST_PART_OF_COMPOUND
                                && words.stream().anyMatch(word -> word.endsWith(key)))
                        || ((key.length() >= 2 * SHORTEST_PART_OF_COMPOUND
                                        || UNSPACED_SCRIPT.matcher(key).lookingAt())
                                && whole.contains(key)));
    }

    /** Of the values; 0 if there are none. */
    double share(Predicate<String> test) {
        return values.stream().filter(test).count() / Math.max(1.0, values.size());
    }

    boolean mostly(Predicate<String> test) {
        return share(test) > 0.5;
    }

    /** 1 if every row has a value of its own, near 0 if few have. */
    double variety() {
        return filled * values.stream().distinct().count() / Math.max(1.0, values.size());
    }

    String quoted() {
        return Checks.quote(header);
    }
}
