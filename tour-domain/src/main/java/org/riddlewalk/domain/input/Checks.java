package org.riddlewalk.domain.input;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** The checks that values run on themselves, so that every refusal reads alike. */
public final class Checks {
    private static final int QUOTED_CHARS = 60;
    private static final Pattern SLUG = Pattern.compile("[\\p{Ll}\\p{Lo}\\p{N}][\\p{Ll}\\p{Lo}\\p{M}\\p{N}_-]{0,63}");
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\\t\\r\\n]]");

    private Checks() {}

    public static double range(String field, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InvalidInputException(
                    field,
                    "%s is %s; give a number from %s to %s.".formatted(field, plain(value), plain(least), plain(most)));
        }
        return value;
    }

    public static String text(String field, String value, int mostChars) {
        if (value.length() > mostChars) {
            throw new InvalidInputException(
                    field, "%s has %s characters; shorten it to %s.".formatted(field, value.length(), mostChars));
        }
        if (CONTROL.matcher(value).find()) {
            throw new InvalidInputException(
                    field, field + " holds an invisible control character; type the text anew.");
        }
        return value;
    }

    public static String required(String field, String value, int mostChars) {
        if (value.isBlank()) {
            throw new InvalidInputException(field, field + " is empty; fill it in.");
        }
        return text(field, value, mostChars);
    }

    public static boolean isSlug(String value) {
        return SLUG.matcher(value).matches();
    }

    /** An id that is safe in a URL's path and as a file name. */
    public static String slug(String field, String value) {
        if (!isSlug(value)) {
            throw new InvalidInputException(
                    field,
                    "%s is %s; use 1 to 64 lower-case letters, digits, - and _, such as \"old-town\"."
                            .formatted(field, quote(value)));
        }
        return value;
    }

    public static <T> List<T> atMost(String field, Collection<T> values, int most) {
        if (values.size() > most) {
            throw new InvalidInputException(
                    field, "%s has %s entries; give at most %s.".formatted(field, values.size(), most));
        }
        return List.copyOf(values);
    }

    public static InvalidInputException unknown(String field, String value, Collection<String> choices) {
        return new InvalidInputException(
                field,
                "%s has the unknown value %s; choose from: %s."
                        .formatted(field, quote(value), String.join(", ", choices)));
    }

    /** A user's value for a message, cut so that a huge one is not sent back. */
    public static String quote(String value) {
        return '"' + (value.length() > QUOTED_CHARS ? value.substring(0, QUOTED_CHARS) + "…" : value) + '"';
    }

    /** A number as a person writes it: no exponent and no trailing zeros. */
    public static String plain(double value) {
        boolean ordinary = Double.isFinite(value) && Math.abs(value) < 1e19;
        return ordinary ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : String.valueOf(value);
    }
}
