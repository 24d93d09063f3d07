package org.riddlewalk.admin.exchange.mapping;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** One row's values by their meaning. A field that the file has no column for is absent, which is not the same as empty. */
public record Cells(Map<Target, String> values) {
    /** The {@code kind} of a row whose place has no riddle. */
    public static final String NO_RIDDLE = "none";

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final int NUMBER_CHARS = 40;

    public boolean has(Field field) {
        return values.keySet().stream().anyMatch(target -> target.field() == field);
    }

    /** The cell of an untranslated field; empty if there is none. */
    public String text(Field field) {
        return textOr(Target.of(field), "");
    }

    /** The stored text stays if the cell is absent, or differs only in what nobody sees. */
    public String textOr(Target target, String stored) {
        String cell = values.get(target);
        return cell == null || cell.equals(Table.Row.clean(stored)) ? stored : cell;
    }

    /** As {@link #textOr}, with HTML reduced to its text. */
    public String descriptionOr(String language, String stored) {
        String text = textOr(new Target(Field.DESCRIPTION, language), stored);
        boolean literal = text.equals(stored) || text(Field.DESCRIPTION_FORMAT).equalsIgnoreCase(Html.AS_WRITTEN);
        return literal ? text : Html.plain(text);
    }

    /** The cell that {@link #listOr} reads as these entries. */
    public static String joined(List<String> entries) {
        return entries.stream()
                .map(entry -> entry.replace("\\", "\\\\").replace("|", "\\|"))
                .collect(Collectors.joining("|"));
    }

    /** The cell's entries, which {@code |} separates. {@code \|} is a bar and {@code \\} a backslash. */
    public List<String> listOr(Target target, List<String> stored) {
        String cell = values.get(target);
        if (cell == null || cell.equals(Table.Row.clean(joined(stored)))) {
            return stored;
        }
        List<String> entries = new ArrayList<>();
        StringBuilder entry = new StringBuilder();
        for (int at = 0; at <= cell.length(); at++) {
            if (at == cell.length() || cell.charAt(at) == '|') {
                entries.add(entry.toString().strip());
                entry.setLength(0);
            } else {
                boolean escaped = cell.startsWith("\\|", at) || cell.startsWith("\\\\", at);
                entry.append(cell.charAt(escaped ? ++at : at));
            }
        }
        entries.removeIf(String::isEmpty);
        return entries;
    }

    /** The field's texts that are not empty, in whatever language. */
    public List<String> translations(Field field) {
        return values.entrySet().stream()
                .filter(cell ->
                        cell.getKey().field() == field && !cell.getValue().isEmpty())
                .map(Map.Entry::getValue)
                .toList();
    }

    public List<String> languages() {
        return values.keySet().stream()
                .map(Target::language)
                .filter(language -> !language.isEmpty())
                .distinct()
                .toList();
    }

    /** The cells that are not empty and that {@code wanted} accepts. */
    public Cells filled(Predicate<Target> wanted) {
        Map<Target, String> kept = new LinkedHashMap<>(values);
        kept.entrySet().removeIf(cell -> cell.getValue().isEmpty() || !wanted.test(cell.getKey()));
        return new Cells(kept);
    }

    public OptionalDouble number(Field field) {
        String cell = text(field);
        return cell.isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(parseNumber(cell)
                        .orElseThrow(() -> new InvalidInputException(
                                field.header(),
                                "%s is %s; give a number, such as 2 or 0.5."
                                        .formatted(field.header(), Checks.quote(cell)))));
    }

    /** Refuses a number such as 1.000, which is a thousand in one country and one in the next. */
    public static void checkUnambiguous(Field field, String number) {
        if (THOUSANDS_OR_DECIMALS.matcher(number).matches()) {
            throw new InvalidInputException(
                    field.header(),
                    "%s is %s, which can be read in two ways; write %s for thousands or %s0 for decimals."
                            .formatted(field.header(), Checks.quote(number), number.replaceAll("[.,]", ""), number));
        }
    }

    /** The number as {@link #checkUnambiguous} takes it. */
    public static String unambiguous(double number) {
        String plain = Checks.plain(number);
        return THOUSANDS_OR_DECIMALS.matcher(plain).matches() ? plain + "0" : plain;
    }

    /** With a decimal point or comma, and no mark for thousands. */
    public static OptionalDouble parseNumber(String cell) {
        // East Asian keyboards type full-width digits.
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC);
        return text.length() <= NUMBER_CHARS && NUMBER.matcher(text).matches()
                ? OptionalDouble.of(Double.parseDouble(text.replace(',', '.')) + 0.0)
                : OptionalDouble.empty();
    }
}
