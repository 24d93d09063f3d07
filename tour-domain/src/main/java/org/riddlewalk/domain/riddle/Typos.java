package org.riddlewalk.domain.riddle;

/** Tells a slip of the finger or another ending from another word. */
final class Typos {
    private static final int LETTERS_FOR_ONE_SLIP = 4;
    private static final int LETTERS_FOR_TWO_SLIPS = 8;
    private static final int MIN_STEM = 3;

    private Typos() {}

    static boolean areNear(String one, String other) {
        if (one.length() > other.length()) {
            return areNear(other, one);
        }
        int slips = other.length() >= LETTERS_FOR_TWO_SLIPS ? 2 : other.length() >= LETTERS_FOR_ONE_SLIP ? 1 : 0;
        return isInflected(one, other) || isWithin(one, other, slips);
    }

    /** An ending may replace the last letter, as in "wolves". */
    private static boolean isInflected(String word, String longer) {
        int added = longer.length() - word.length();
        return word.length() >= MIN_STEM
                && added >= 1
                && added <= 2
                && longer.startsWith(word.substring(0, Math.max(MIN_STEM, word.length() - 1)));
    }

    /** A slip is a letter that is missing, extra, wrong, or swapped with the next. */
    private static boolean isWithin(String one, String other, int slips) {
        int same = 0;
        while (same < one.length() && same < other.length() && one.charAt(same) == other.charAt(same)) {
            same++;
        }
        String a = one.substring(same);
        String b = other.substring(same);
        if (a.isEmpty() || b.isEmpty() || slips == 0) {
            return a.length() + b.length() <= slips;
        }
        boolean swapped = a.length() > 1 && b.length() > 1 && a.charAt(0) == b.charAt(1) && a.charAt(1) == b.charAt(0);
        return isWithin(a.substring(1), b, slips - 1)
                || isWithin(a, b.substring(1), slips - 1)
                || isWithin(a.substring(1), b.substring(1), slips - 1)
                || (swapped && isWithin(a.substring(2), b.substring(2), slips - 1));
    }
}
