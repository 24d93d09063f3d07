package org.riddlewalk.admin.exchange.mapping;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.Keys;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.RiddleKind;

/** The words that a cell may use for each of a few fixed values: ours, and common others. */
public final class Vocabulary<T> {
    public static final Vocabulary<Prominence> PROMINENCE = of(Prominence.class)
            .also(Prominence.MAIN, "major", "top", "highlight", "haupt", "hauptattraktion", "bekannt")
            .also(Prominence.STANDARD, "normal")
            .also(Prominence.HIDDEN, "hidden gem", "versteckt", "verborgen", "geheimtipp");
    public static final Vocabulary<Difficulty> DIFFICULTY = of(Difficulty.class)
            .also(Difficulty.EASY, "leicht", "einfach", "facile", "fácil", "1")
            .also(Difficulty.MEDIUM, "moderate", "mittel", "mittelschwer", "moyen", "medio", "media", "2")
            .also(Difficulty.HARD, "difficult", "schwer", "schwierig", "difficile", "difícil", "3");
    public static final Vocabulary<RiddleKind> KIND = of(RiddleKind.class)
            .also(RiddleKind.CHOICE, "multiple choice", "auswahl")
            .also(RiddleKind.TEXT, "free text", "freitext")
            .also(RiddleKind.NUMBER, "numeric", "zahl")
            .also(RiddleKind.CHECK_IN, "einchecken");
    public static final Vocabulary<Attribute> ATTRIBUTE = of(Attribute.class)
            .also(Attribute.INDOOR, "indoors", "innen", "drinnen")
            .also(Attribute.OUTDOOR, "outdoors", "außen", "draußen", "im Freien")
            .also(Attribute.UNCROWDED, "quiet", "ruhig")
            .also(Attribute.SUSTAINABLE, "nachhaltig");
    public static final Vocabulary<Boolean> PUBLISHED = new Vocabulary<Boolean>(List.of("draft", "published"))
            .also(true, "published", "veröffentlicht", "true", "wahr", "yes", "ja", "1")
            .also(false, "draft", "entwurf", "false", "falsch", "no", "nein", "0");
    public static final Vocabulary<Boolean> EXACT = new Vocabulary<Boolean>(List.of("yes", "no"))
            .also(true, "yes", "ja", "true", "wahr", "x", "1")
            .also(false, "no", "nein", "false", "falsch", "0");

    private final List<String> ownWords;
    private final Map<String, T> values = new HashMap<>();

    private Vocabulary(List<String> ownWords) {
        this.ownWords = ownWords;
    }

    /** Nothing if the cell is empty or absent. */
    public Optional<T> read(Cells cells, Field field) {
        return Optional.of(cells.text(field)).filter(word -> !word.isEmpty()).map(word -> parse(field, word));
    }

    public boolean knows(String word) {
        return values.containsKey(Spelling.key(word));
    }

    public T parse(Field field, String word) {
        T value = values.get(Spelling.key(word));
        if (value == null) {
            throw Checks.unknown(field.header(), word, ownWords);
        }
        return value;
    }

    private static <E extends Enum<E>> Vocabulary<E> of(Class<E> type) {
        Vocabulary<E> vocabulary = new Vocabulary<>(Keys.all(type));
        EnumSet.allOf(type).forEach(value -> vocabulary.also(value, Keys.of(value)));
        return vocabulary;
    }

    private Vocabulary<T> also(T value, String... words) {
        for (String word : words) {
            values.put(Spelling.key(word), value);
        }
        return this;
    }
}
