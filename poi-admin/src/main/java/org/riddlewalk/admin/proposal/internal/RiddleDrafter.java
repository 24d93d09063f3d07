package org.riddlewalk.admin.proposal.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riddlewalk.domain.poi.Poi;
import org.riddlewalk.domain.riddle.Riddle;
import org.riddlewalk.domain.riddle.RiddleText;

/** Drafts one riddle for each sight of a city in turn. It prefers what can be seen on the spot, and what it has asked least. */
final class RiddleDrafter {
    /** A subject that makes up a quarter of the riddles so far counts as one step more remote. */
    private static final double REPETITION_COST = 4;

    private static final int MAX_SOURCE_CHARS = 1000;

    private final List<Phrasebook> books;
    private final Choices choices;
    private final Map<Subject, Integer> asked = new EnumMap<>(Subject.class);
    private final int thisYear;
    private int drafted;

    RiddleDrafter(Survey survey, List<String> languages, int thisYear) {
        this.thisYear = thisYear;
        books = Phrasebook.of(languages);
        choices = new Choices(survey, thisYear);
    }

    /** Nothing if no fact makes a fair question. No riddle gets one of the {@code refusedIds}. */
    Optional<Riddle> draft(MapSight sight, Poi place, String category, Set<String> refusedIds) {
        // The same file gives the same riddles, so a preview holds.
        Random random = new Random(new SplittableRandom(sight.id().hashCode()).nextLong());
        List<Fact> facts = Facts.of(sight);
        String shown = place.texts().values().stream()
                .map(text -> text.name() + " " + text.description())
                .collect(Collectors.joining(" "));
        for (Fact fact :
                facts.stream().sorted(Comparator.comparingDouble(this::cost)).toList()) {
            String id = place.id() + "-map-" + fact.subject().riddleKey();
            Question question = refusedIds.contains(id)
                    ? null
                    : ask(fact, sight, shown, random).orElse(null);
            if (question == null) {
                continue;
            }
            Map<String, RiddleText> texts = new HashMap<>();
            books.forEach(book -> texts.put(book.language, new RiddleWriter(book, sight, choices).write(question)));
            if (isFair(question, texts.values(), shown)) {
                Subject subject = fact.subject();
                asked.merge(subject, 1, Integer::sum);
                drafted++;
                return Optional.of(new Riddle(
                        id,
                        category,
                        subject.difficulty,
                        subject.kind,
                        question.tolerance(),
                        false,
                        texts,
                        false,
                        source(sight, fact, facts)));
            }
        }
        return Optional.empty();
    }

    private double cost(Fact fact) {
        return fact.subject().remoteness + REPETITION_COST * asked.getOrDefault(fact.subject(), 0) / (drafted + 1);
    }

    private Optional<Question> ask(Fact fact, MapSight sight, String shown, Random random) {
        return switch (fact.subject().kind) {
            case CHOICE -> Question.choice(fact, choices.around(fact, sight, random));
            case NUMBER -> Optional.of(Question.number(fact, thisYear, random));
            default -> Question.gap(fact, shown, random);
        };
    }

    /** An answer counts in every language, and a name in one language may be shown in another. */
    private static boolean isFair(Question question, Collection<RiddleText> texts, String shown) {
        return !Giveaways.shows(shown, question.answer())
                && texts.stream()
                        .noneMatch(text -> Giveaways.shows(
                                shown + " " + text.question(), text.answers().get(0)));
    }

    /** The tag that was asked about comes first. */
    private static String source(MapSight sight, Fact asked, List<Fact> facts) {
        String source = Stream.concat(Stream.of(asked), facts.stream())
                .map(Fact::tag)
                .distinct()
                .map(tag -> tag + "=" + sight.tag(tag).replaceAll("\\s+", " "))
                .collect(Collectors.joining(MapSource.BETWEEN_TAGS, MapSource.prefix(sight.id()), ""));
        return source.length() <= MAX_SOURCE_CHARS
                ? source
                : source.substring(0, source.lastIndexOf(' ', MAX_SOURCE_CHARS));
    }
}
