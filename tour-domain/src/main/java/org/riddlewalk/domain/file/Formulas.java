package org.riddlewalk.domain.file;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a CSV cell's text as a formula. */
public final class Formulas {
    /** Apostrophes count too, so that a text that starts with one is told from a guarded one. */
    private static final Pattern FORMULA = Pattern.compile("['\\s\\p{Z}\\x{200B}\\x{FEFF}]*+[=+\\-@]");

    private Formulas() {}

    public static boolean looksLikeOne(String text) {
        return FORMULA.matcher(text).lookingAt();
    }

    public static String guarded(String text) {
        return looksLikeOne(text) ? "'" + text : text;
    }

    public static String unguarded(String cell) {
        return cell.startsWith("'") && looksLikeOne(cell) ? cell.substring(1) : cell;
    }
}
