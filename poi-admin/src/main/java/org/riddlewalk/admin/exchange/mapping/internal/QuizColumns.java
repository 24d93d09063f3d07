package org.riddlewalk.admin.exchange.mapping.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.internal.WordLists;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Headers;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.admin.exchange.table.Table;

/** Joins a quiz sheet's column for each choice into one list, and spells out an answer that is given as a letter. */
final class QuizColumns {
    private static final Pattern LABEL = Pattern.compile("[a-h1-8]");
    private static final Set<String> CHOICE = Set.copyOf(Column.keys(WordLists.headers("choice")));
    private static final Set<String> WRONG_CHOICE = Set.copyOf(Column.keys(WordLists.headers("wrong_choice")));

    private final List<Column> options;
    private final Column answers;

    /** Whether the answers name columns. Among the choices 2, 3 and 4, only the whole sheet tells what 2 means. */
    private final boolean byLabel;

    private QuizColumns(Table table, List<Column> options, Column answers) {
        this.options = options;
        this.answers = answers;
        List<Table.Row> asked =
                table.rows().stream().filter(row -> !choices(row).isEmpty()).toList();
        byLabel = asked.stream().allMatch(row -> labelled(row).isPresent())
                && !asked.stream().allMatch(this::isSpeltOut);
    }

    static Table joined(Table table, Headers headers) {
        List<Column> columns = Column.of(table);
        Map<Field, Column> known = new HashMap<>();
        columns.forEach(column ->
                headers.meaning(column.header()).ifPresent(target -> known.putIfAbsent(target.field(), column)));
        List<Column> options = columns.stream()
                .filter(column -> CHOICE.contains(stem(column)) || WRONG_CHOICE.contains(stem(column)))
                .toList();
        if (options.isEmpty()) {
            options = columns.stream()
                    .filter(column -> column.header().matches("[A-Ha-h]"))
                    .toList();
        }
        Column answers = known.get(Field.ANSWERS);
        if (options.size() < 2
                || answers == null
                || !known.containsKey(Field.QUESTION)
                || known.containsKey(Field.CHOICES)) {
            return table;
        }
        // The answer B means the column headed B, wherever that stands.
        return new QuizColumns(
                        table,
                        options.stream()
                                .sorted(Comparator.comparing(QuizColumns::label))
                                .toList(),
                        answers)
                .join(table);
    }

    private static String label(Column option) {
        return option.words().get(option.words().size() - 1);
    }

    /** "option" for "Option A"; empty if the header does not end in a letter or number. */
    private static String stem(Column column) {
        int last = column.words().size() - 1;
        return last > 0 && LABEL.matcher(column.words().get(last)).matches()
                ? String.join("", column.words().subList(0, last))
                : "";
    }

    private Table join(Table table) {
        int first = options.get(0).index();
        Set<Integer> gone = options.stream().skip(1).map(Column::index).collect(Collectors.toSet());
        List<Table.Row> rows = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            List<Integer> kept =
                    kept(Math.max(table.columns().size(), row.cells().size()), gone);
            rows.add(new Table.Row(
                    row.number(),
                    kept.stream()
                            .map(at -> at == first
                                    ? Cells.joined(choices(row))
                                    : at == answers.index() ? answer(row) : row.cell(at))
                            .toList(),
                    row.absent().stream()
                            .filter(kept::contains)
                            .map(kept::indexOf)
                            .collect(Collectors.toSet())));
        }
        List<String> columns = kept(table.columns().size(), gone).stream()
                .map(at ->
                        at == first ? Field.CHOICES.header() : table.columns().get(at))
                .toList();
        return new Table(columns, rows, table.warnings(), table.encoding())
                .withWarnings(List.of("The columns %s are read as the choices."
                        .formatted(options.stream().map(Column::quoted).collect(Collectors.joining(", ")))));
    }

    private static List<Integer> kept(int width, Set<Integer> gone) {
        return IntStream.range(0, width)
                .boxed()
                .filter(at -> !gone.contains(at))
                .toList();
    }

    private List<String> choices(Table.Row row) {
        List<String> given = options.stream()
                .map(option -> row.cell(option.index()))
                .filter(cell -> !cell.isEmpty())
                .toList();
        if (given.isEmpty() || !WRONG_CHOICE.contains(stem(options.get(0)))) {
            return given;
        }
        // Sorted, so that the right one is not always the last.
        return Stream.concat(given.stream(), Stream.of(row.cell(answers.index())))
                .sorted()
                .toList();
    }

    private boolean isSpeltOut(Table.Row row) {
        return choices(row).stream().anyMatch(row.cell(answers.index())::equalsIgnoreCase);
    }

    private String answer(Table.Row row) {
        String cell = row.cell(answers.index());
        if (isSpeltOut(row) && !byLabel) {
            return Cells.joined(List.of(cell));
        }
        return labelled(row).map(choice -> Cells.joined(List.of(choice))).orElse(cell);
    }

    /** The choice that the answer names as "B", "2" or "Option B". */
    private Optional<String> labelled(Table.Row row) {
        String label = Spelling.key(row.cell(answers.index()));
        return IntStream.range(0, options.size())
                .filter(at -> label.equals(String.valueOf(at + 1))
                        || label.equals(Character.toString('a' + at))
                        || label.equals(Spelling.key(options.get(at).header())))
                .mapToObj(at -> row.cell(options.get(at).index()))
                .filter(choice -> !choice.isEmpty())
                .findFirst();
    }
}
