package org.riddlewalk.web.api.city;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A name, or what was typed of one, without case, accents and signs.
 *
 * @param joined the words without gaps, since people differ on where a street's name has them
 */
record SearchName(List<String> words, String joined) {
    static final int NO_MATCH = Integer.MAX_VALUE;

    private static final Transliterator PLAIN_LETTERS = Transliterator.getInstance("Latin-ASCII");
    private static final Pattern IGNORED = Pattern.compile("[\\p{M}']");
    private static final Pattern GAP = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final int LETTERS_FOR_INNER_MATCH = 3;
    private static final int LETTERS_FOR_A_TYPO = 4;
    private static final int LETTERS_FOR_TWO_TYPOS = 9;

    static SearchName of(String text) {
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String bare = IGNORED.matcher(lower).replaceAll("");
        String plain = bare.chars().allMatch(letter -> letter < 128) ? bare : PLAIN_LETTERS.transliterate(bare);
        List<String> words = GAP.splitAsStream(IGNORED.matcher(plain).replaceAll(""))
                .filter(word -> !word.isEmpty())
                .toList();
        return new SearchName(words, String.join("", words));
    }

    /** With ä as a, and as ae. */
    static Stream<SearchName> spellings(String name) {
        return Stream.of(name, Normalizer.normalize(name, Normalizer.Form.NFD).replace('\u0308', 'e'))
                .distinct()
                .map(SearchName::of);
    }

    /** How badly this name fits what was typed: 0 if it is the same, up to {@link #NO_MATCH}. */
    int misfit(SearchName typed) {
        if (joined.equals(typed.joined)) {
            return 0;
        }
        if (joined.startsWith(typed.joined) || typed.words.stream().allMatch(this::hasWordBeginning)) {
            return 1;
        }
        if (typed.words.stream()
                .allMatch(word -> hasWordBeginning(word)
                        || (word.length() >= LETTERS_FOR_INNER_MATCH && joined.contains(word)))) {
            return 2;
        }
        int typos = Math.min(typos(typed.joined, joined), typosByWord(typed));
        return typos == NO_MATCH ? NO_MATCH : 2 + typos;
    }

    private boolean hasWordBeginning(String start) {
        return words.stream().anyMatch(word -> word.startsWith(start));
    }

    private int typosByWord(SearchName typed) {
        int sum = 0;
        for (String part : typed.words) {
            int least = words.stream().mapToInt(word -> typos(part, word)).min().orElse(NO_MATCH);
            if (least == NO_MATCH) {
                return NO_MATCH;
            }
            sum += least;
        }
        return sum;
    }

    /** The letters to add, drop, change or swap until {@code word} begins with {@code typed}, if they are few. */
    private static int typos(String typed, String word) {
        int allowed = typed.length() >= LETTERS_FOR_TWO_TYPOS ? 2 : typed.length() >= LETTERS_FOR_A_TYPO ? 1 : 0;
        int width = Math.min(word.length(), typed.length() + allowed) + 1;
        int[] above = new int[width];
        int[] row = new int[width];
        Arrays.setAll(row, column -> column);
        int least = 0;
        for (int i = 1; i <= typed.length(); i++) {
            int[] twoAbove = above;
            above = row;
            row = new int[width];
            row[0] = i;
            least = i;
            for (int j = 1; j < width; j++) {
                int changed = above[j - 1] + (typed.charAt(i - 1) == word.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(changed, Math.min(above[j], row[j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == word.charAt(j - 2)
                        && typed.charAt(i - 2) == word.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > allowed) {
                return NO_MATCH;
            }
        }
        return least;
    }
}
