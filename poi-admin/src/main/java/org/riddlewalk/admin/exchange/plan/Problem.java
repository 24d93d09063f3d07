package org.riddlewalk.admin.exchange.plan;

import org.jspecify.annotations.Nullable;

/**
 * Something that the editor should know about a file.
 *
 * @param row as a spreadsheet numbers it; null for the file as a whole
 * @param field our name for the column at fault, if one is
 */
public record Problem(
        @Nullable Integer row, Severity severity, @Nullable String field, String message) {
    public enum Severity {
        /** The row was left out. */
        ERROR,
        /** Nothing was lost, but the result deserves a look. */
        WARNING
    }

    /** Whether the file overwrites what an editor changed. Those are the only warnings about one column. */
    public boolean clash() {
        return severity == Severity.WARNING && field != null;
    }

    static Problem ofFile(String message) {
        return new Problem(null, Severity.WARNING, null, message);
    }
}
