package org.riddlewalk.domain.riddle;

import com.ibm.icu.util.MeasureUnit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A text answer in one language, with the other ways to write the same thing. */
final class Phrase {
    private static final int MAX_EXTRA_WORDS = 4;
    private static final int MIN_TELLING_LETTERS = 4;
    private static final String ARABIC_ARTICLE = "ال";

    private final Lexicon lexicon;
    private final Numbers numbers;
    private final List<String> words;
    private final List<String> essence;
    private final Set<String> spellings;
    private final Set<String> meanings;

    Phrase(String text, Lexicon lexicon, Numbers numbers) {
        this.lexicon = lexicon;
        this.numbers = numbers;
        List<List<String>> ways = Stream.of(text, Words.withDigraphs(text))
                .flatMap(way -> Stream.of(way, lexicon.withAndSpelledOut(way)))
                .distinct()
                .map(Words::of)
                .toList();
        words = withoutArticles(ways.get(0));
        essence = withDigits(words);
        spellings = ways.stream().map(Words::key).filter(key -> !key.isEmpty()).collect(Collectors.toSet());
        meanings = ways.stream()
                .flatMap(way -> Stream.of(way, withoutArticles(way)))
                .flatMap(way -> Stream.of(way, withDigits(way)))
                .map(Words::key)
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
    }

    boolean isSpelledAs(Phrase typed) {
        return !Collections.disjoint(spellings, typed.spellings);
    }

    boolean isMeantBy(Phrase typed) {
        return !Collections.disjoint(meanings, typed.meanings) || isAmountIn(typed);
    }

    /** A typo, a plural, some words more or some fewer; but no other number or sign. */
    boolean isNearlyMeantBy(Phrase typed) {
        if (typed.words.isEmpty()
                || typed.words.stream().anyMatch(word -> numbers.isNegation(word) && !words.contains(word))) {
            return false;
        }
        String figures = figures();
        String typedFigures = typed.figures();
        boolean otherNumber = !figures.isEmpty() && !typedFigures.isEmpty() && !figures.equals(typedFigures);
        return !otherNumber
                && signs().equals(typed.signs())
                && (Typos.areNear(Words.key(words), Words.key(typed.words))
                        || typed.holds(this)
                        || (holds(typed) && Words.key(typed.words).length() >= MIN_TELLING_LETTERS));
    }

    /** Whether this is a number, perhaps with what it counts, and the other is that number in no other unit. */
    private boolean isAmountIn(Phrase typed) {
        List<String> amount = numbers.inDigits(words);
        // A code such as 007 is no amount.
        if (amount.isEmpty() || amount.size() > 2 || amount.get(0).matches("0\\d.*")) {
            return false;
        }
        List<BigDecimal> given = numbers.onlyOne(typed.words);
        if (Numbers.readings(amount.get(0)).stream()
                .noneMatch(value -> given.stream().anyMatch(other -> other.compareTo(value) == 0))) {
            return false;
        }
        if (amount.size() == 1) {
            return true;
        }
        Optional<MeasureUnit> unit = lexicon.unit(amount.get(1));
        return typed.essence.size() == 1
                ? unit.isPresent()
                        || (Numbers.isDigits(words.get(0))
                                && words.size() == 2
                                && Words.isWord(words.get(1))
                                && words.get(1).length() >= MIN_TELLING_LETTERS)
                : unit.isPresent() && typed.words.stream().map(lexicon::unit).anyMatch(unit::equals);
    }

    private boolean holds(Phrase part) {
        return essence.size() - part.essence.size() <= MAX_EXTRA_WORDS
                && Collections.indexOfSubList(essence, part.essence) >= 0;
    }

    private String figures() {
        return essence.stream().filter(Numbers::isDigits).collect(Collectors.joining(" "));
    }

    private List<String> signs() {
        return words.stream()
                .filter(word -> !Words.isWord(word) && !Numbers.isDigits(word) && !word.equals("&"))
                .toList();
    }

    private List<String> withDigits(List<String> way) {
        return numbers.inDigits(way).stream()
                .map(Numbers::fromRoman)
                .map(Numbers::ungrouped)
                .toList();
    }

    /** Those at the start and before a number, as in "the Kiss" and "George the Third". "Vitamin A" has none. */
    private List<String> withoutArticles(List<String> way) {
        List<String> kept = new ArrayList<>();
        for (int at = 0; at < way.size(); at++) {
            String word = way.get(at);
            boolean article = at + 1 < way.size()
                    && lexicon.isArticle(word)
                    && (at == 0
                            ? Words.isWord(way.get(1)) || Numbers.isDigits(way.get(1))
                            : lexicon.number(way.get(at + 1)).isPresent());
            if (!article) {
                boolean joined = word.length() > 3 && word.startsWith(ARABIC_ARTICLE);
                kept.add(joined ? word.substring(ARABIC_ARTICLE.length()) : word);
            }
        }
        return kept;
    }
}
