package org.riddlewalk.domain.riddle;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Judges a walker's answer, in any of the riddle's languages, as a kind quizmaster would. */
public final class Answers {
    private final Riddle riddle;
    private final String answer;
    private final Numbers numbers;

    private Answers(Riddle riddle, String answer) {
        this.riddle = riddle;
        this.answer = answer;
        numbers = new Numbers(riddle.texts().keySet().stream().map(Lexicon::of).toList());
    }

    public static boolean accepts(Riddle riddle, String answer) {
        return switch (riddle.kind()) {
            case CHECK_IN -> true;
            case TEXT -> new Answers(riddle, answer).isRightText();
            case CHOICE -> new Answers(riddle, answer).isRightChoice();
            case NUMBER -> new Answers(riddle, answer).isRightNumber();
        };
    }

    /** Whether an answer is not accepted, but nearly. Only a text can be: for a number, that would be a free hint. */
    public static boolean isClose(Riddle riddle, String answer) {
        if (riddle.kind() != RiddleKind.TEXT) {
            return false;
        }
        Answers judge = new Answers(riddle, answer);
        return !judge.isRightText()
                && judge.anyAnswer((right, typed) -> right.isMeantBy(typed) || right.isNearlyMeantBy(typed));
    }

    private boolean isRightText() {
        return rightAnswers().anyMatch(this::isLiterally) || (!riddle.exact() && anyAnswer(Phrase::isMeantBy));
    }

    private boolean anyAnswer(BiPredicate<Phrase, Phrase> likeness) {
        return riddle.texts().entrySet().stream()
                .anyMatch(text -> text.getValue().answers().stream().anyMatch(like(text.getKey(), likeness)));
    }

    /** Choices may differ by no more than an accent, so the answer stands for those that it is most like. */
    private boolean isRightChoice() {
        List<Likeness> closestFirst = List.of(
                language -> answer::equals,
                language -> this::isLiterally,
                language -> like(language, Phrase::isSpelledAs),
                language -> like(language, Phrase::isMeantBy));
        for (Likeness likeness : closestFirst) {
            boolean chose = false;
            for (Map.Entry<String, RiddleText> entry : riddle.texts().entrySet()) {
                RiddleText text = entry.getValue();
                List<String> chosen = Stream.concat(text.choices().stream(), text.answers().stream())
                        .filter(likeness.in(entry.getKey()))
                        .toList();
                if (!chosen.isEmpty()
                        && chosen.stream()
                                .allMatch(choice -> text.answers().stream().anyMatch(choice::equalsIgnoreCase))) {
                    return true;
                }
                chose |= !chosen.isEmpty();
            }
            if (chose) {
                return false;
            }
        }
        return false;
    }

    private boolean isRightNumber() {
        List<BigDecimal> given = numbers.onlyOne(Words.of(answer.replaceFirst("^\\s*[-−]\\s+", "-")));
        BigDecimal tolerance = BigDecimal.valueOf(riddle.tolerance());
        return rightAnswers()
                .filter(Solvability::isNumber)
                .map(right -> new BigDecimal(right.replace(',', '.')))
                .anyMatch(right -> given.stream()
                        .anyMatch(value -> value.subtract(right).abs().compareTo(tolerance) <= 0));
    }

    private Stream<String> rightAnswers() {
        return riddle.texts().values().stream().flatMap(text -> text.answers().stream());
    }

    private boolean isLiterally(String right) {
        return Words.literal(right).equals(Words.literal(answer));
    }

    private Predicate<String> like(String language, BiPredicate<Phrase, Phrase> likeness) {
        Lexicon lexicon = Lexicon.of(language);
        Phrase typed = new Phrase(answer, lexicon, numbers);
        return right -> likeness.test(new Phrase(right, lexicon, numbers), typed);
    }

    private interface Likeness {
        Predicate<String> in(String language);
    }
}
