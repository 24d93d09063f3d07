package org.riddlewalk.admin.exchange.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The escapes that keep a text what it is in an XLSX file. */
public final class CellText {

    private static final Pattern XLSX_ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern NEEDS_XLSX_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private CellText() {}

    public static String forXlsx(String text) {
        return NEEDS_XLSX_ESCAPE.matcher(text).replaceAll("_x005F_");
    }

    /** Excel writes a carriage return as {@code _x000D_}. */
    static String fromXlsx(String cell) {
        return XLSX_ESCAPE
                .matcher(cell)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
