package org.riddlewalk.admin.exchange.mapping.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Cells;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Spelling;
import org.riddlewalk.admin.exchange.mapping.Vocabulary;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.admin.picture.internal.Upload;
import org.riddlewalk.domain.input.Checks;

/** Tells a column that only shares its header with one of our fields, such as a monument's Status, "Listed". */
final class Misfits {
    /** Under our own header, a few bad values are slips, to be reported with their rows. */
    private static final double TOLERATED_UNDER_OWN_HEADER = 0.5;

    private static final double TOLERATED = 0.1;

    private Misfits() {}

    /** Why the column cannot fill the field, if it cannot. */
    static Optional<String> reason(Field field, Column column) {
        Predicate<String> misfit = cell -> !fits(field, cell);
        boolean ownHeader = Spelling.key(column.header()).equals(Spelling.key(field.header()));
        // On a scale that goes beyond 3, not even 3 means what it means to us.
        boolean otherScale = field == Field.DIFFICULTY
                && column.share(misfit.and(cell -> Cells.parseNumber(cell).isPresent())) > 0;
        // A type that is only ever a number would make senseless categories.
        boolean codes = field == Field.CATEGORY
                && !ownHeader
                && column.share(cell -> Cells.parseNumber(cell).isPresent()) == 1;
        if (!otherScale && !codes && column.share(misfit) <= (ownHeader ? TOLERATED_UNDER_OWN_HEADER : TOLERATED)) {
            return Optional.empty();
        }
        String example = column.values().stream()
                .filter(misfit)
                .findFirst()
                .orElse(column.values().get(0));
        return Optional.of("its values, such as %s, do not fit %s".formatted(Checks.quote(example), field.header()));
    }

    /** Whether one id stands for different names, as the 0 does that GIS programs fill in. */
    static boolean isShared(Table table, int idColumn, int nameColumn) {
        Map<String, String> names = new HashMap<>();
        return table.rows().stream()
                .filter(row ->
                        !row.cell(idColumn).isEmpty() && !row.cell(nameColumn).isEmpty())
                .anyMatch(row -> !names.computeIfAbsent(row.cell(idColumn), id -> row.cell(nameColumn))
                        .equals(row.cell(nameColumn)));
    }

    private static boolean fits(Field field, String cell) {
        return switch (field) {
            case STATUS, RIDDLE_STATUS -> Vocabulary.PUBLISHED.knows(cell);
            case PROMINENCE -> Vocabulary.PROMINENCE.knows(cell);
            case DIFFICULTY -> Vocabulary.DIFFICULTY.knows(cell);
            case KIND -> Vocabulary.KIND.knows(cell) || cell.equalsIgnoreCase(Cells.NO_RIDDLE);
            case ATTRIBUTES ->
                Stream.of(cell.split("[|,;]", -1)).allMatch(word -> word.isBlank() || Vocabulary.ATTRIBUTE.knows(word));
            case TOLERANCE -> Cells.parseNumber(cell).isPresent();
            case RADIUS_METERS -> cell.codePoints().anyMatch(Character::isDigit);
            case EXACT -> Vocabulary.EXACT.knows(cell);
            case PICTURE_URL ->
                cell.matches("(?i)https?://\\S+") || Upload.at(cell).isPresent();
            case CATEGORY -> cell.codePoints().anyMatch(Character::isLetterOrDigit);
            default -> true;
        };
    }
}
