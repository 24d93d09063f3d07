package org.riddlewalk.admin.console.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One row of a file, as the editor corrects it. */
public final class RowFix {
    private final int number;
    private final String problem;
    private final List<Cell> cells = new ArrayList<>();

    public static final class Cell {
        private final String column;
        private String text;

        Cell(String column, String text) {
            this.column = column;
            this.text = text;
        }

        public String getColumn() {
            return column;
        }

        public String getText() {
            return text;
        }

        public void setText(@Nullable String typed) {
            text = Objects.requireNonNullElse(typed, "");
        }
    }

    RowFix(ImportDraft draft, int number, String problem) {
        this.number = number;
        this.problem = problem;
        for (String text : draft.cells(number)) {
            boolean named = cells.size() < draft.getColumns().size();
            cells.add(new Cell(named ? draft.getColumns().get(cells.size()).getName() : "Extra cell", text));
        }
    }

    public int getNumber() {
        return number;
    }

    public String getProblem() {
        return problem;
    }

    public List<Cell> getCells() {
        return cells;
    }

    void applyTo(ImportDraft draft) {
        draft.correct(number, cells.stream().map(Cell::getText).toList());
    }
}
