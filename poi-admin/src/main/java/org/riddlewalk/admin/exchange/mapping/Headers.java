package org.riddlewalk.admin.exchange.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
    private final Map<String, Guess> ownHeaders = new HashMap<>();

    /** A lower rank is a surer guess. */
    private record Guess(Target target, int rank) {}

    /** Texts without a language suffix are in the first of {@code cityLanguages}. */
    public Headers(List<String> cityLanguages) {
        this.cityLanguages = List.copyOf(cityLanguages);
        for (Field field : Field.values()) {
            cityLanguages.stream()
                    .filter(language -> field.translated())
                    .map(language -> new Target(field, language))
                    .forEach(target -> ownHeaders.put(target.header(), new Guess(target, 0)));
        }
    }

    public boolean knows(String header) {
        return guess(header).isPresent();
    }

    /** What the header means as a whole, if it is known. */
    public Optional<Target> meaning(String header) {
        return guess(header).map(Guess::target);
    }

    /** {@code choices} go from one of our headers to the column that fills it, and overrule the guesses. */
    public Mapping map(List<String> columns, Map<String, String> choices) {
        // The letters after name_ may be any word, but after explanation_ as well they are a language.
        Stream<String> stated = columns.stream()
                .filter(column -> column.matches("name_[a-z]{2,3}"))
                .map(column -> column.substring("name_".length()))
                .filter(language -> columns.contains("explanation_" + language));
        return new Headers(Stream.concat(cityLanguages.stream(), stated).toList()).assign(columns, choices);
    }

    /** The columns with the {@code ignored} ones made nameless, so that nothing is guessed of them. */
    public static List<String> without(List<String> columns, Set<String> ignored) {
        Set<String> names = ignored.stream()
                .map(name -> columns.get(indexOf(columns, "ignore", name)))
                .collect(Collectors.toSet());
        return columns.stream().map(name -> names.contains(name) ? "" : name).toList();
    }

    private Mapping assign(List<String> columns, Map<String, String> choices) {
        Map<Target, Integer> fixed = new HashMap<>();
        choices.forEach((ours, theirs) -> fixed.put(target(ours), indexOf(columns, ours + "Column", theirs)));
        Map<Target, Integer> chosen = new HashMap<>(fixed);
        Map<Guess, String> seen = new HashMap<>();
        Map<Target, Integer> ranks = new HashMap<>();
        for (int column = 0; column < columns.size(); column++) {
            String header = columns.get(column);
            Guess guess = guess(header).orElse(null);
            if (guess == null || fixed.containsKey(guess.target()) || fixed.containsValue(column)) {
                continue;
            }
            String rival = seen.put(guess, header);
            if (rival != null) {
                throw new InvalidInputException(
                        "file",
                        "The columns %s and %s both stand for %s; rename, remove or ignore one."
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
        if (fixed.containsKey(Target.of(Field.POSITION))) {
            chosen.keySet().removeAll(List.of(Target.of(Field.LAT), Target.of(Field.LON)));
        } else if (chosen.containsKey(Target.of(Field.LAT)) && chosen.containsKey(Target.of(Field.LON))) {
            chosen.remove(Target.of(Field.POSITION));
        }
        return new Mapping(chosen);
    }

    private Target target(String header) {
        return guess(header)
                .map(Guess::target)
                .orElseThrow(() -> Checks.unknown(
                        "column",
                        header,
                        Stream.of(Field.values()).map(Field::header).toList()));
    }

    private static int indexOf(List<String> columns, String parameter, String theirs) {
        int exact = columns.indexOf(theirs);
        int found = exact >= 0
                ? exact
                : columns.stream().map(Spelling::key).toList().indexOf(Spelling.key(theirs));
        if (found < 0) {
            throw Checks.unknown(
                    parameter, theirs, columns.stream().map(Checks::quote).toList());
        }
        return found;
    }

    private Optional<Guess> guess(String header) {
        // In a city that speaks Indonesian, question_id is a question.
        return Optional.ofNullable(ownHeaders.get(header)).or(() -> guessByWords(header));
    }

    private Optional<Guess> guessByWords(String header) {
        String key = Spelling.key(header);
        Guess plain = KNOWN.getOrDefault(key, KNOWN.get(REMARK.matcher(key).replaceFirst("")));
        if (plain != null) {
            return Optional.of(plain.target().field().translated() ? in(cityLanguages.get(0), plain, false) : plain);
        }
        Matcher suffixed = SUFFIXED.matcher(Spelling.slug(header));
        if (!suffixed.matches()) {
            return Optional.empty();
        }
        String language = LANGUAGE_NAMES.getOrDefault(suffixed.group(2), suffixed.group(2));
        return Optional.ofNullable(KNOWN.get(Spelling.key(suffixed.group(1))))
                .filter(stem -> stem.target().field().translated())
                .filter(stem -> ISO_LANGUAGES.contains(language) || cityLanguages.contains(language))
                .map(stem -> in(language, stem, true));
    }

    /** Of "name" and "name_en", the one that states its language is the surer. */
    private static Guess in(String language, Guess guess, boolean stated) {
        return new Guess(new Target(guess.target().field(), language), 2 * guess.rank() + (stated ? 0 : 1));
    }

    private static Map<String, Guess> known() {
        Map<String, Guess> known = new HashMap<>();
        for (Field field : Field.values()) {
            List<String> headers = field.headers();
            headers.forEach(header ->
                    known.putIfAbsent(Spelling.key(header), new Guess(Target.of(field), headers.indexOf(header))));
        }
        return Map.copyOf(known);
    }
}
