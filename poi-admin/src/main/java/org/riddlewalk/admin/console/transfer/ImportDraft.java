package org.riddlewalk.admin.console.transfer;

import jakarta.faces.model.SelectItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.admin.console.Wording;
import org.riddlewalk.admin.exchange.mapping.Field;
import org.riddlewalk.admin.exchange.mapping.Mapping;
import org.riddlewalk.admin.exchange.mapping.Target;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.admin.exchange.plan.ImportOptions;
import org.riddlewalk.admin.exchange.plan.ImportPlan;
import org.riddlewalk.admin.exchange.plan.ImportPlanner;
import org.riddlewalk.admin.exchange.table.Table;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.text.internal.Encodings;

/** A file on its way in, with the editor's choice of columns and corrections to its rows. */
public final class ImportDraft {
    private final String name;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, Target> targets = new LinkedHashMap<>();
    private final boolean proposal;
    private final List<String> notes;
    private Table table;

    /** A column of the file, and the header of the field that it fills; empty for none. */
    public static final class Column {
        private final String name;
        private final String example;
        private String guessed = "";
        private String target = "";

        Column(String name, String example) {
            this.name = name;
            this.example = example;
        }

        public String getName() {
            return name;
        }

        public String getExample() {
            return example;
        }

        public String getTarget() {
            return target;
        }

        public void setTarget(@Nullable String header) {
            target = Objects.requireNonNullElse(header, "");
        }
    }

    /** A {@code proposal} only adds places: what editors have made of the others stays. */
    ImportDraft(String name, Table table, Mapping guess, List<String> cityLanguages, boolean proposal) {
        this.proposal = proposal;
        this.name = name;
        this.table = table;
        notes = guess.notes();
        for (int i = 0; i < table.columns().size(); i++) {
            int column = i;
            columns.add(new Column(
                    table.columns().get(i),
                    table.rows().stream()
                            .map(row -> row.cell(column))
                            .filter(cell -> !cell.isEmpty())
                            .findFirst()
                            .orElse("")));
        }
        List<String> languages = Stream.concat(
                        cityLanguages.stream(),
                        guess.columns().keySet().stream().map(Target::language))
                .filter(language -> !language.isEmpty())
                .distinct()
                .toList();
        for (Field field : Field.values()) {
            for (String language : field.translated() ? languages : List.of("")) {
                Target target = new Target(field, language);
                targets.put(target.header(), target);
            }
        }
        guess.columns().forEach((target, column) -> columns.get(column).guessed = target.header());
        columns.forEach(column -> column.target = column.guessed);
    }

    /** Whether the file could be read in another encoding. */
    public boolean isText() {
        return !table.encoding().isEmpty();
    }

    /** The encoding that the file was read in, as people call it; empty unless it is text. */
    public String getEncodingLabel() {
        return isText() ? Encodings.label(Encodings.named(table.encoding())) : "";
    }

    public List<SelectItem> getEncodings() {
        return Encodings.choices().stream()
                .map(encoding -> new SelectItem(encoding, Encodings.label(Encodings.named(encoding))))
                .toList();
    }

    public String getName() {
        return name;
    }

    public int getRowCount() {
        return table.rows().size();
    }

    public List<Column> getColumns() {
        return columns;
    }

    public List<SelectItem> getTargets() {
        return targets.values().stream()
                .map(target -> new SelectItem(target.header(), label(target)))
                .toList();
    }

    private static String label(Target target) {
        String field = switch (target.field()) {
            case POI_ID -> "Place id";
            case LAT -> "Latitude";
            case LON -> "Longitude";
            case POSITION -> "Latitude and longitude";
            default ->
                target.field().name().charAt(0)
                        + target.field().header().substring(1).replace('_', ' ');
        };
        return target.language().isEmpty() ? field : "%s (%s)".formatted(field, Wording.language(target.language()));
    }

    ImportPlan plan(Catalogue stored, ImportOptions options) {
        Map<Target, Integer> chosen = new HashMap<>();
        for (int column = 0; column < columns.size(); column++) {
            Target target = targets.get(columns.get(column).target);
            Integer rival = target == null ? null : chosen.put(target, column);
            if (target != null && rival != null) {
                throw new InvalidInputException(
                        "columns",
                        "%s and %s are both set to %s; choose one of them."
                                .formatted(
                                        Checks.quote(columns.get(rival).name),
                                        Checks.quote(columns.get(column).name),
                                        label(target)));
            }
        }
        ImportPlan plan = ImportPlanner.plan(table, new Mapping(chosen, standingNotes()), stored, options);
        return proposal ? plan.withoutUpdates() : plan;
    }

    /** A note on a column lapses once the editor has chosen otherwise. */
    private List<String> standingNotes() {
        return notes.stream()
                .filter(note -> columns.stream()
                        .noneMatch(column ->
                                !column.target.equals(column.guessed) && note.contains(Checks.quote(column.name))))
                .toList();
    }

    /** A cell for each column, and any that the row has beyond them. */
    List<String> cells(int rowNumber) {
        Table.Row row = table.rows().stream()
                .filter(each -> each.number() == rowNumber)
                .findFirst()
                .orElseThrow();
        return IntStream.range(0, Math.max(columns.size(), row.cells().size()))
                .mapToObj(row::cell)
                .toList();
    }

    /** A tag that a map feature lacks stays absent unless it was filled in, so that it clears nothing stored. */
    private static Table.Row corrected(Table.Row row, List<String> cells) {
        return new Table.Row(
                row.number(),
                cells,
                row.absent().stream()
                        .filter(column -> cells.get(column).isBlank())
                        .collect(Collectors.toSet()));
    }

    void correct(int rowNumber, List<String> cells) {
        table = new Table(
                table.columns(),
                table.rows().stream()
                        .map(row -> row.number() == rowNumber ? corrected(row, cells) : row)
                        .toList(),
                table.warnings(),
                table.encoding());
    }
}
