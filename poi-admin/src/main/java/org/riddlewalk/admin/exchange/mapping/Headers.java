package org.riddlewalk.admin.exchange.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.Checks;
import org.riddlewalk.domain.input.InvalidInputException;

/** Guesses from their headers what columns mean. */
public final class Headers {
    private static final Pattern SUFFIXED = Pattern.compile("(.+)-([a-z]+)");
    private static final Set<String> ISO_LANGUAGES = Set.of(Locale.getISOLanguages());
    private static final Map<String, String> LANGUAGE_NAMES =
            Map.of("english", "en", "englisch", "en", "german", "de", "deutsch", "de");
    /** Remarks on a coordinate's header, as in "Latitude (WGS84)". */
    private static final Pattern REMARK = Pattern.compile("(wgs84|deg|degrees|grad|dezimal|decimal)$");

    private static final Map<String, Guess> KNOWN = known();

    private final List<String> cityLanguages;

    /** A lower rank is a surer guess. */
    private record Guess(Target target, int rank) {}

    /** Texts without a language suffix are in the first of {@code cityLanguages}. */
    public Headers(List<String> cityLanguages) {
        this.cityLanguages = List.copyOf(cityLanguages);
    }

    public boolean knows(String header) {
        return guess(header).isPresent();
    }

    public Mapping map(List<String> columns) {
        Map<Target, Integer> chosen = new HashMap<>();
        Map<Guess, String> seen = new HashMap<>();
        Map<Target, Integer> ranks = new HashMap<>();
        for (int column = 0; column < columns.size(); column++) {
            String header = columns.get(column);
            Guess guess = guess(header).orElse(null);
            if (guess == null) {
                continue;
            }
            String rival = seen.put(guess, header);
            if (rival != null) {
                throw new InvalidInputException(
                        "file",
                        "The columns %s and %s both stand for %s; rename or remove one."
                                .formatted(
                                        Checks.quote(rival),
                                        Checks.quote(header),
                                        guess.target().header()));
            }
            if (guess.rank() < ranks.getOrDefault(guess.target(), Integer.MAX_VALUE)) {
                ranks.put(guess.target(), guess.rank());
                chosen.put(guess.target(), column);
            }
        }
        if (chosen.containsKey(Target.of(Field.LAT)) && chosen.containsKey(Target.of(Field.LON))) {
            chosen.remove(Target.of(Field.POSITION));
        }
        return new Mapping(chosen);
    }

    private Optional<Guess> guess(String header) {
        String key = Spelling.key(header);
        Guess plain = KNOWN.getOrDefault(key, KNOWN.get(REMARK.matcher(key).replaceFirst("")));
        if (plain != null) {
            return Optional.of(plain.target().field().translated() ? in(cityLanguages.get(0), plain) : plain);
        }
        Matcher suffixed = SUFFIXED.matcher(Spelling.slug(header));
        if (!suffixed.matches()) {
            return Optional.empty();
        }
        String language = LANGUAGE_NAMES.getOrDefault(suffixed.group(2), suffixed.group(2));
        return Optional.ofNullable(KNOWN.get(Spelling.key(suffixed.group(1))))
                .filter(stem -> stem.target().field().translated())
                .filter(stem -> ISO_LANGUAGES.contains(language) || cityLanguages.contains(language))
                .map(stem -> in(language, stem));
    }

    private static Guess in(String language, Guess guess) {
        return new Guess(new Target(guess.target().field(), language), guess.rank());
    }

    private static Map<String, Guess> known() {
        Map<String, Guess> known = new HashMap<>();
        for (Field field : Field.values()) {
            List<String> headers = field.headers();
            headers.forEach(
                    header -> known.put(Spelling.key(header), new Guess(Target.of(field), headers.indexOf(header))));
        }
        return Map.copyOf(known);
    }
}
