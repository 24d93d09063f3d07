package org.riddlewalk.admin.proposal.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.Checks;

/**
 * A riddle before it is put into words.
 *
 * @param choices empty unless it is a choice
 * @param clue what the question quotes: an inscription with a gap, or the year of a death
 * @param between for a number, a range that holds the answer off its middle
 */
record Question(Fact fact, String answer, List<String> choices, double tolerance, String clue, List<String> between) {
    private static final Pattern GAP_WORD = Pattern.compile("(?<![\\p{L}\\p{M}'’-])\\p{L}{5,9}(?![\\p{L}\\p{M}'’-])");
    private static final int CHARS_AROUND_GAP = 50;
    private static final double HEIGHT_SHARE = 0.2;

    static Optional<Question> choice(Fact fact, List<String> choices) {
        String clue = fact.subject() == Subject.BIRTH ? fact.values().get(1) : "";
        return choices.isEmpty()
                ? Optional.empty()
                : Optional.of(new Question(fact, fact.value(), choices, 0, clue, List.of()));
    }

    static Question number(Fact fact, int thisYear, Random random) {
        double answer = Double.parseDouble(fact.value());
        double tolerance = switch (fact.subject()) {
            case HEIGHT -> Math.max(1, Math.rint(answer * HEIGHT_SHARE));
            case YEAR_GUESS -> answer < 1800 ? 50 : 15;
            default -> 1;
        };
        int step = fact.subject() == Subject.YEAR_GUESS ? 10 : 1;
        double width = 3 * tolerance;
        double from = Math.max(step, Math.floor((answer - width * random.nextDouble()) / step) * step);
        double to = Math.max(answer, Math.min(thisYear, Math.ceil(Math.max(answer, from + width) / step) * step));
        return new Question(
                fact, fact.value(), List.of(), tolerance, "", List.of(Checks.plain(from), Checks.plain(to)));
    }

    /** Leaves out a word that is short enough to type with one hand, and that shows nowhere else. */
    static Optional<Question> gap(Fact fact, String shown, Random random) {
        String text = fact.value().replaceAll("(?:\\\\n?|[|\\s])+", " ").strip();
        List<Question> gaps = new ArrayList<>();
        for (MatchResult word : GAP_WORD.matcher(text).results().toList()) {
            String before = text.substring(0, word.start());
            String after = text.substring(word.end());
            String clue = before.replaceFirst("^.+ (.{" + CHARS_AROUND_GAP + ",})$", "… $1") + "____"
                    + after.replaceFirst("^(.{" + CHARS_AROUND_GAP + ",}?) .+$", "$1 …");
            if (Giveaways.words(clue).count() >= 3 && !Giveaways.shows(shown + " " + clue, word.group())) {
                gaps.add(new Question(fact, word.group(), List.of(), 0, clue, List.of()));
            }
        }
        return gaps.isEmpty() ? Optional.empty() : Optional.of(gaps.get(random.nextInt(gaps.size())));
    }
}
