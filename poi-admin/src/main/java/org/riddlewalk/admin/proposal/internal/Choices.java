package org.riddlewalk.admin.proposal.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.admin.exchange.mapping.Spelling;

/** Finds a riddle's wrong choices among the facts of the same city. */
final class Choices {
    private static final int WRONG = 3;
    private static final int LEAST_WRONG = 2;

    /** Far enough apart that a look at the style can decide. */
    private static final int STYLE_YEARS = 25;

    private static final int BIRTH_YEARS = 7;

    /** Makers who worked within about so many years of each other are equally plausible. */
    private static final int GENERATION = 30;

    private final Map<Subject, List<Example>> examples = new EnumMap<>(Subject.class);
    private final NavigableSet<Integer> years = new TreeSet<>();
    private final int thisYear;

    private record Example(String value, MapSight sight, OptionalInt year) {}

    Choices(Survey survey, int thisYear) {
        this.thisYear = thisYear;
        Stream.concat(survey.sights().stream(), survey.others().stream()).forEach(sight -> {
            List<Fact> facts = Facts.of(sight);
            OptionalInt year = yearOf(facts);
            year.ifPresent(years::add);
            facts.forEach(fact -> examples.computeIfAbsent(fact.subject(), unused -> new ArrayList<>())
                    .add(new Example(fact.value(), sight, year)));
        });
    }

    /** The answer among wrong ones, in the order to show them. Empty if the city has too few that are plausible. */
    List<String> around(Fact fact, MapSight sight, Random random) {
        List<String> choices = new ArrayList<>(
                switch (fact.subject()) {
                    case YEAR -> otherYears(Integer.parseInt(fact.value()), STYLE_YEARS, 0, thisYear, random);
                    case BIRTH -> {
                        int died = Integer.parseInt(fact.values().get(1));
                        yield otherYears(Integer.parseInt(fact.value()), BIRTH_YEARS, died - 88, died - 25, random);
                    }
                    case MATERIAL, ROOF, DENOMINATION -> otherTerms(fact, sight, random);
                    default -> otherNames(fact, sight, random);
                });
        if (choices.size() < LEAST_WRONG) {
            return List.of();
        }
        choices.add(fact.value());
        if (fact.subject() == Subject.YEAR || fact.subject() == Subject.BIRTH) {
            choices.sort(Comparator.comparing(Integer::valueOf));
        } else {
            Collections.shuffle(choices, random);
        }
        return choices;
    }

    /** The nearest other sight by the same maker or architect. */
    Optional<MapSight> sibling(Fact fact, MapSight sight) {
        return examplesOf(fact)
                .filter(example -> example.value().equals(fact.value()))
                .map(Example::sight)
                .filter(other -> other.has("name") && !other.tag("name").equals(sight.tag("name")))
                .min(Comparator.comparingDouble(other -> other.position().metersTo(sight.position())));
    }

    /** Steps away from the answer, so that it is as often the first or last as in the middle. */
    private List<String> otherYears(int answer, int gap, int earliest, int latest, Random random) {
        List<String> wrong = new ArrayList<>();
        int later = random.nextInt(WRONG + 1);
        for (int year = step(answer, gap, random);
                wrong.size() < later && year <= latest;
                year = step(year, gap, random)) {
            wrong.add(String.valueOf(year));
        }
        for (int year = step(answer, -gap, random);
                wrong.size() < WRONG && year >= earliest;
                year = step(year, -gap, random)) {
            wrong.add(String.valueOf(year));
        }
        return wrong;
    }

    /** A year of the city's own where one lies near. */
    private int step(int from, int gap, Random random) {
        int wished = from + gap + Integer.signum(gap) * random.nextInt(Math.abs(gap) / 3);
        Integer real = gap > 0 ? years.ceiling(wished) : years.floor(wished);
        return real != null && Math.abs(real - wished) <= Math.abs(gap) / 3 ? real : wished;
    }

    /** One from each other family; the term that the city uses, if it uses any. */
    private List<String> otherTerms(Fact fact, MapSight sight, Random random) {
        List<List<String>> others = new ArrayList<>(Terms.familiesOf(fact.subject()));
        if (!others.removeIf(family -> family.contains(fact.value()))) {
            return List.of();
        }
        // Nobody takes a house for bronze, or a statue for brick.
        boolean built = sight.has("building") || sight.category().equals("architecture");
        others.removeIf(family -> family.contains(built ? "bronze" : "brick"));
        Set<String> inCity = examplesOf(fact).map(Example::value).collect(Collectors.toSet());
        Collections.shuffle(others, random);
        others.sort(Comparator.comparing(family -> Collections.disjoint(family, inCity)));
        return others.stream()
                .limit(WRONG)
                .map(family ->
                        family.stream().filter(inCity::contains).findFirst().orElse(family.get(0)))
                .toList();
    }

    /** Of sights of the same kind and time. None is like a name in the sight's own tags, so none can be right too. */
    private List<String> otherNames(Fact fact, MapSight sight, Random random) {
        OptionalInt year = yearOf(Facts.of(sight));
        boolean person = fact.subject() == Subject.MAKER || fact.subject() == Subject.ARCHITECT;
        Map<String, Integer> unlikeness = new TreeMap<>();
        examplesOf(fact).forEach(example -> {
            int apart = year.isPresent() && example.year().isPresent()
                    ? Math.abs(year.getAsInt() - example.year().getAsInt())
                    : 2 * GENERATION;
            int otherKind = person || example.sight().category().equals(sight.category()) ? 0 : 10 * GENERATION;
            unlikeness.merge(example.value(), apart + otherKind, Math::min);
        });
        unlikeness.replaceAll((name, score) -> score + random.nextInt(GENERATION));
        Set<String> taken = sight.tags().values().stream()
                .flatMap(value -> Stream.concat(
                        Giveaways.words(value),
                        Arrays.stream(value.split(";", -1)).map(Spelling::key)))
                .collect(Collectors.toCollection(HashSet::new));
        List<String> wrong = new ArrayList<>();
        for (String name : unlikeness.keySet().stream()
                .sorted(Comparator.comparing(unlikeness::get))
                .toList()) {
            // People are told apart by their surnames, since first names are often shortened or misspelt.
            if (wrong.size() < WRONG
                    && taken.add(
                            person ? Giveaways.words(name).reduce("", (first, last) -> last) : Spelling.key(name))) {
                wrong.add(name);
            }
        }
        return wrong;
    }

    private Stream<Example> examplesOf(Fact fact) {
        return examples.getOrDefault(fact.subject(), List.of()).stream();
    }

    private static OptionalInt yearOf(List<Fact> facts) {
        return facts.stream()
                .filter(fact -> fact.subject() == Subject.YEAR)
                .mapToInt(fact -> Integer.parseInt(fact.value()))
                .findFirst();
    }
}
