package org.riddlewalk.admin.exchange.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes that keep a text what it is in a spreadsheet file, each with its inverse. */
public final class CellText {
    /** Apostrophes count too, so that a text that starts with one is told from an escaped one. */
    private static final Pattern FORMULA = Pattern.compile("['\\s\\p{Z}\\x{200B}\\x{FEFF}]*+[=+\\-@]");

    private static final Pattern XLSX_ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern NEEDS_XLSX_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private CellText() {}

    public static boolean looksLikeFormula(String text) {
        return FORMULA.matcher(text).lookingAt();
    }

    public static String forCsv(String text) {
        return looksLikeFormula(text) ? "'" + text : text;
    }

    static String fromCsv(String cell) {
        return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
    }

    public static String forXlsx(String text) {
        return NEEDS_XLSX_ESCAPE.matcher(text).replaceAll("_x005F_");
    }

    /** Excel writes a carriage return as {@code _x000D_}. */
    public static String fromXlsx(String cell) {
        return XLSX_ESCAPE
                .matcher(cell)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
