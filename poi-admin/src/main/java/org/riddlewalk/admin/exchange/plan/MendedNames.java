package org.riddlewalk.admin.exchange.plan;

import java.util.regex.Pattern;

/** Tells whether two names are one, before and after its letters were mended. */
final class MendedNames {
    private static final Pattern NOT_PLAIN = Pattern.compile("[^A-Za-z0-9]");

    /** What a wrong code page makes of another script: lost letters, or a run of accented ones and signs. */
    private static final Pattern GARBLED =
            Pattern.compile("\\x{FFFD}|\\?\\?|[\\x{80}-\\x{17F}\\x{192}\\x{2C6}\\x{2DC}\\x{2013}-\\x{2122}]{3}");

    private static final int TYPO_CHARS = 2;

    private MendedNames() {}

    /** A wrong code page spares the letters A to Z, so those must agree, if the name has enough of them. */
    static boolean differInEncoding(String one, String other) {
        String plain = NOT_PLAIN.matcher(one).replaceAll("");
        String otherPlain = NOT_PLAIN.matcher(other).replaceAll("");
        return (2 * plain.length() > Math.min(one.length(), other.length()) && plain.equalsIgnoreCase(otherPlain))
                || (GARBLED.matcher(one).find() && 2 * otherPlain.length() < other.length())
                || (GARBLED.matcher(other).find() && 2 * plain.length() < one.length());
    }

    static boolean differByATypo(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int start = 0;
        while (start < shorter && one.charAt(start) == other.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < shorter && one.charAt(one.length() - 1 - end) == other.charAt(other.length() - 1 - end)) {
            end++;
        }
        return start + end >= Math.max(2 * TYPO_CHARS, Math.max(one.length(), other.length()) - TYPO_CHARS);
    }
}
