package org.riddlewalk.admin.proposal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.riddlewalk.domain.input.Checks;

/** Reads facts from a sight's tags. What is vague, or often mapped wrongly, is no fact. */
final class Facts {
    private static final Pattern ONE_YEAR =
            Pattern.compile("(?:\\d\\d?\\.\\d\\d?\\.)?(1\\d{3}|20\\d\\d)(?:-[01]\\d(?:-[0-3]\\d)?)?");
    private static final Pattern METERS = Pattern.compile("(\\d{1,3}(?:[.,]\\d{1,2})?) ?m?");
    private static final Pattern LIFE =
            Pattern.compile("(\\p{Lu}[\\p{L}-]*) ?\\((\\d{4}) ?\\p{Pd}+ ?(\\d{4}|\\d\\d)\\)");
    private static final Pattern NO_PERSON = Pattern.compile("(?iu).*(war|wars|krieg|krieges)");
    private static final Pattern BETWEEN_NAMES =
            Pattern.compile(";|\\s(?:and|und|&|/)\\s|(?<=\\S\\s\\S{1,30}),\\s(?=\\S+\\s\\S)");
    private static final Pattern NAME = Pattern.compile(
            "(?iu)(?!unknown|unbekannt|anonym|various|diverse|yes$|no$)\\p{L}[\\p{L}\\p{M} .,'’-]{2,59}");

    /** Some mappers describe a memorial under "inscription". Nobody would find those words on it. */
    private static final Pattern DESCRIBING = Pattern.compile(
            "(?i)\\b(memorial|monument|plaque|sculpture|statue|relief|bust|slab) (to|of|for|by|and|designed|dedicated|commemorating)\\b");

    private final MapSight sight;
    private final List<Fact> found = new ArrayList<>();

    private Facts(MapSight sight) {
        this.sight = sight;
    }

    static List<Fact> of(MapSight sight) {
        return new Facts(sight).read();
    }

    /** What a mapper has written about the sight in English, in place of its inscription. */
    static Optional<String> remark(MapSight sight) {
        return Optional.of(sight.tag("inscription"))
                .filter(text -> DESCRIBING.matcher(text).find());
    }

    private List<Fact> read() {
        add(Subject.MAKER, Facts::names, "artist_name", "sculptor");
        add(Subject.ARCHITECT, Facts::names, "architect");
        add(Subject.YEAR, Facts::year, "start_date");
        add(Subject.YEAR_GUESS, Facts::year, "start_date");
        add(Subject.OLD_NAME, Facts::otherNames, "old_name");
        add(Subject.NICKNAME, Facts::otherNames, "loc_name");
        add(Subject.MATERIAL, List::of, "material", "building:material");
        add(Subject.DENOMINATION, List::of, "denomination");
        if (sight.is("historic", "memorial", "monument", "tomb")) {
            add(Subject.BIRTH, this::life, "inscription", "description");
        }
        if (!sight.has("building") && remark(sight).isEmpty()) {
            add(Subject.INSCRIPTION, List::of, "inscription");
        }
        // On a building, the height is often that of one part, and so is the roof that is mapped with it.
        if (!sight.has("building") || sight.is("man_made", "tower", "lighthouse", "obelisk")) {
            add(Subject.HEIGHT, Facts::meters, "height");
        } else if (!sight.category().equals("religion")) {
            // A church has no storeys to count, and more than one roof.
            add(
                    Subject.STOREYS,
                    levels -> levels.matches("[3-9]|1[0-2]") ? List.of(levels) : List.of(),
                    "building:levels");
            add(Subject.ROOF, shape -> sight.has("height") ? List.of() : List.of(shape), "roof:shape");
        }
        return found;
    }

    /** From the first of the tags that gives a value. */
    private void add(Subject subject, Function<String, List<String>> reader, String... tags) {
        Arrays.stream(tags)
                .filter(sight::has)
                .map(tag -> new Fact(subject, tag, reader.apply(sight.tag(tag))))
                .filter(fact -> !fact.values().isEmpty())
                .findFirst()
                .ifPresent(found::add);
    }

    private static List<String> names(String text) {
        return BETWEEN_NAMES
                .splitAsStream(text)
                .map(String::strip)
                .filter(NAME.asMatchPredicate())
                .toList();
    }

    private static List<String> otherNames(String text) {
        return Arrays.stream(text.split(";", -1))
                .map(String::strip)
                .filter(NAME.asMatchPredicate())
                .toList();
    }

    private static List<String> year(String text) {
        Matcher year = ONE_YEAR.matcher(text);
        return year.matches() ? List.of(year.group(1)) : List.of();
    }

    /** What is no taller than a person makes a poor guess. */
    private static List<String> meters(String text) {
        Matcher height = METERS.matcher(text);
        double meters = height.matches() ? Double.parseDouble(height.group(1).replace(',', '.')) : 0;
        return meters >= 3 ? List.of(Checks.plain(meters)) : List.of();
    }

    /** The years after the one name that has any, unless that is the maker's. */
    private List<String> life(String text) {
        List<List<String>> lives = new ArrayList<>();
        for (MatchResult life : LIFE.matcher(text).results().toList()) {
            int born = Integer.parseInt(life.group(2));
            int end = Integer.parseInt(life.group(3));
            int died = end < 100 ? born + Math.floorMod(end - born, 100) : end;
            boolean maker =
                    text.substring(0, life.end(1)).endsWith(sight.has("artist_name") ? sight.tag("artist_name") : "\n");
            if (died - born >= 20
                    && died - born <= 100
                    && !maker
                    && !NO_PERSON.matcher(life.group(1)).matches()) {
                lives.add(List.of(String.valueOf(born), String.valueOf(died)));
            }
        }
        return lives.size() == 1 ? lives.get(0) : List.of();
    }
}
