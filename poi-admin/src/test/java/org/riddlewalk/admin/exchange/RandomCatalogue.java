package org.riddlewalk.admin.exchange;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.plan.Catalogue;
import org.riddlewalk.domain.city.Category;
import org.riddlewalk.domain.city.City;
import org.riddlewalk.domain.geo.Position;
import org.riddlewalk.domain.poi.Attribute;
import org.riddlewalk.domain.poi.Picture;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.poi.PoiText;
import org.riddlewalk.domain.poi.Prominence;
import org.riddlewalk.domain.riddle.Difficulty;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleKind;
import org.riddlewalk.domain.riddle.RiddleText;

/** A city with every kind of content, in words that trouble file formats. {@code disguise} alters each free text. */
record RandomCatalogue(Random random, UnaryOperator<String> disguise) {
    private static final List<String> LANGUAGES = List.of("en", "de", "id", "gsw");
    private static final List<String> CATEGORIES = List.of("old-town", "oldtown", "kunst_1", "寺");
    private static final List<String> WORDS = List.of(
            "=1+1",
            "+43",
            "-5",
            "@home",
            "'",
            "'=",
            "\"",
            "\"\"",
            ",",
            ";",
            "|",
            "\\",
            "\\|",
            "a\nb",
            "a\n\nb",
            "a\tb",
            "a  b",
            "<b>",
            "<script>alert(1)</script>",
            "&amp;",
            "]]>",
            "_x000D_",
            "_x005F_",
            "007",
            "1e3",
            "1,50",
            "#",
            "null",
            "Größe",
            "東京",
            "🏰",
            "שלום");

    Catalogue next() {
        return new Catalogue(
                City.named("town", "Town", ZoneId.of("America/Lima")).withLanguages(LANGUAGES),
                CATEGORIES.stream()
                        .map(id -> Category.next(id, translated(() -> pick(WORDS)), random.nextInt(10)))
                        .toList(),
                IntStream.range(0, 8)
                        .mapToObj(number -> poi(pick(WORDS) + number))
                        .toList());
    }

    private Poi poi(String id) {
        return new Poi(
                id,
                position(),
                random.nextBoolean() ? position() : null,
                pick(List.of(Prominence.values())),
                random.nextBoolean(),
                pick(List.of("", "Mo-Fr 09:00-17:00; PH off", text())),
                Set.copyOf(Arrays.stream(Attribute.values())
                        .filter(any -> random.nextBoolean())
                        .toList()),
                picture(),
                translated(() -> new PoiText(text(), maybeText())),
                IntStream.range(0, random.nextInt(4))
                        .mapToObj(number -> riddle(id + "/" + number))
                        .toList(),
                pick(List.of(Poi.DEFAULT_RADIUS_METERS, 5, 120)),
                Map.of(id + "/0", picture(), id + "/2", picture()),
                random.nextBoolean() ? null : LocalDate.of(2026, 1, 1).plusDays(random.nextInt(365)));
    }

    private Riddle riddle(String id) {
        RiddleKind kind = pick(List.of(RiddleKind.values()));
        boolean published = random.nextBoolean();
        boolean blank = random.nextBoolean() && (!published || kind == RiddleKind.CHECK_IN);
        return new Riddle(
                id,
                pick(CATEGORIES),
                pick(List.of(Difficulty.values())),
                kind,
                pick(List.of(0.0, 2.0, random.nextDouble())),
                published,
                blank ? Map.of() : translated(() -> riddleText(kind)),
                random.nextBoolean(),
                maybeText());
    }

    private RiddleText riddleText(RiddleKind kind) {
        String answer = kind == RiddleKind.NUMBER ? pick(List.of("-5", "007", "1,50")) : text();
        return new RiddleText(
                text(),
                kind == RiddleKind.CHOICE ? List.of(answer + "?", answer) : List.of(),
                kind == RiddleKind.CHECK_IN ? List.of() : List.of(answer),
                Stream.generate(this::text).limit(random.nextInt(3)).toList(),
                maybeText());
    }

    private <T> Map<String, T> translated(Supplier<T> value) {
        Map<String, T> texts = new HashMap<>();
        for (int count = random.nextInt(3); count >= 0; count--) {
            texts.put(pick(LANGUAGES), value.get());
        }
        return texts;
    }

    private Picture picture() {
        return random.nextBoolean()
                ? Picture.NONE
                : new Picture("https://example.org/a?b=1&c", text(), translated(this::maybeText));
    }

    private Position position() {
        return new Position(-12.05 + random.nextDouble() / 1000, -77.04 + random.nextDouble() / 1000);
    }

    private String maybeText() {
        return random.nextBoolean() ? "" : text();
    }

    private String text() {
        return disguise.apply(pick(WORDS) + pick(List.of("", pick(WORDS), " " + pick(WORDS))));
    }

    private <T> T pick(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }
}
