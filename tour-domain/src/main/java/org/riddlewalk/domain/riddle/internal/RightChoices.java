package org.riddlewalk.domain.riddle.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;

/**
 * The rule that the languages of a published riddle agree on the right choice: it stands at the same position, or is
 * the same word. A stored riddle may list its choices in another order in each language, which cannot be told from a
 * disagreement. So what is published already may stay, and only what a save adds or moves is held to the rule.
 */
public final class RightChoices {
    private RightChoices() {}

    /** It is {@code certain} if one word is both right and wrong, which no other order explains. */
    public record Disagreement(String language, String message, boolean certain) {}

    /** As {@link #check}, but lets through what another order of the choices could explain. */
    public static void checkCertain(@Nullable Riddle before, Riddle now) {
        if (disagreement(before, now).filter(Disagreement::certain).isPresent()) {
            check(before, now);
        }
    }

    /** Throws an {@link InvalidInputException} if saving {@code now} over {@code before} would publish a disagreement. */
    public static void check(@Nullable Riddle before, Riddle now) {
        disagreement(before, now).ifPresent(found -> {
            throw new InvalidInputException("answers", found.message());
        });
    }

    public static Optional<Disagreement> disagreement(@Nullable Riddle before, Riddle now) {
        Map<String, RiddleText> texts = publishedChoices(now);
        Map<String, RiddleText> old = publishedChoices(before);
        return contradiction(old, texts).or(() -> misplacement(old, texts));
    }

    /** From 0, in rising order. */
    public static List<Integer> positions(RiddleText text) {
        return IntStream.range(0, text.choices().size())
                .filter(at -> isRight(text.choices().get(at), text))
                .boxed()
                .toList();
    }

    public static boolean isRight(String choice, RiddleText text) {
        return text.answers().stream().anyMatch(choice::equalsIgnoreCase);
    }

    /**
     * The target's choices, moved so that right stands beside right and wrong beside wrong. An empty entry has no
     * counterpart; what the source has no place for comes last.
     */
    public static List<String> linedUp(RiddleText source, RiddleText target) {
        if (positions(target).isEmpty() || positions(target).equals(positions(source))) {
            return target.choices();
        }
        List<String> left = new ArrayList<>(target.choices());
        List<String> lined = new ArrayList<>();
        for (String choice : source.choices()) {
            List<String> fitting = left.stream()
                    .filter(each -> isRight(each, target) == isRight(choice, source))
                    .toList();
            String beside = fitting.contains(choice)
                    ? choice
                    : fitting.stream()
                            .filter(each -> !source.choices().contains(each))
                            .findFirst()
                            .orElse("");
            left.remove(beside);
            lined.add(beside);
        }
        lined.addAll(left);
        return lined;
    }

    /** Answers are judged in all languages at once, so such a word would be accepted where it is wrong. */
    private static Optional<Disagreement> contradiction(Map<String, RiddleText> old, Map<String, RiddleText> texts) {
        for (String one : texts.keySet()) {
            for (String other : texts.keySet()) {
                List<String> known = rightAndWrong(old, one, other);
                for (String word : rightAndWrong(texts, one, other)) {
                    if (!known.contains(word)) {
                        return Optional.of(new Disagreement(
                                other,
                                "The choice %s is right in \"%s\" but wrong in \"%s\"; make the same choice right in every language."
                                        .formatted(Checks.quote(word), one, other),
                                true));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> rightAndWrong(Map<String, RiddleText> texts, String rightIn, String wrongIn) {
        RiddleText other = in(texts, wrongIn);
        return other.choices().stream()
                .filter(choice -> isRight(choice, in(texts, rightIn)) && !isRight(choice, other))
                .toList();
    }

    /** What has moved must agree with all else that has, and with one of the languages that have not. */
    private static Optional<Disagreement> misplacement(Map<String, RiddleText> old, Map<String, RiddleText> texts) {
        List<String> settled = texts.keySet().stream()
                .filter(language -> positions(in(texts, language)).equals(positions(in(old, language))))
                .toList();
        List<String> moved = texts.keySet().stream()
                .filter(language -> !settled.contains(language))
                .toList();
        for (String language : moved) {
            RiddleText text = in(texts, language);
            if (!agree(text, in(texts, moved.get(0)))) {
                return Optional.of(misplaced(texts, language, moved.get(0)));
            }
            if (!settled.isEmpty() && settled.stream().noneMatch(other -> agree(text, in(texts, other)))) {
                return Optional.of(misplaced(texts, language, settled.get(0)));
            }
        }
        return Optional.empty();
    }

    private static boolean agree(RiddleText one, RiddleText other) {
        return positions(one).equals(positions(other)) || rightWords(one).equals(rightWords(other));
    }

    private static Set<String> rightWords(RiddleText text) {
        return text.answers().stream()
                .map(answer -> answer.toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    private static Disagreement misplaced(Map<String, RiddleText> texts, String language, String other) {
        return new Disagreement(
                language,
                "The right choice is %s in \"%s\" but %s in \"%s\"; list the choices in the same order in every language, and make the same one right."
                        .formatted(shown(in(texts, other)), other, shown(in(texts, language)), language),
                false);
    }

    private static String shown(RiddleText text) {
        return positions(text).stream()
                .map(at -> "no. %s (%s)"
                        .formatted(at + 1, Checks.quote(text.choices().get(at))))
                .collect(Collectors.joining(" and "));
    }

    private static Map<String, RiddleText> publishedChoices(@Nullable Riddle riddle) {
        Map<String, RiddleText> texts = new TreeMap<>();
        if (riddle != null && riddle.published() && riddle.kind() == RiddleKind.CHOICE) {
            texts.putAll(riddle.texts());
            texts.values().removeIf(text -> positions(text).isEmpty());
        }
        return texts;
    }

    private static RiddleText in(Map<String, RiddleText> texts, String language) {
        return texts.getOrDefault(language, RiddleText.EMPTY);
    }
}
